/** `n-repeat`. nyaf's `from(list)` gives the list as JSON. */
export function repeat(list: string | Iterable<unknown> | null | undefined, row: (item: unknown) => unknown): unknown[] {
  return Array.from((typeof list == 'string' ? (JSON.parse(list) as unknown[]) : list) ?? [], (item) => row(item));
}
