export const PAGE_SIZE = 10;

export function pageNumberOf(query: URLSearchParams): number {
  return Math.max(Math.floor(Number(query.get('page'))) || 1, 1);
}
