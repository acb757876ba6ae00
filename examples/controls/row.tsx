import type { Renderable } from 'enbind';

/** A value as one would write it in code, so that its type shows. */
function inspect(value: unknown): string {
  if (value instanceof Date) return `Date(${value.toDateString()})`;
  if (value instanceof File) return `File(${value.name})`;
  if (value instanceof Set) return `Set(${inspect([...value])})`;
  if (Array.isArray(value)) return `[${value.map(inspect).join(', ')}]`;
  return JSON.stringify(value);
}

/** A labelled control, and the value that the model holds for it. */
export function Row({ label, value, children }: { label: string; value: unknown; children: Renderable }) {
  return (
    <div class="row">
      <label>
        <span>{label}</span>
        {children}
      </label>
      <code>{inspect(value)}</code>
    </div>
  );
}

/** The same for what a `<label>` cannot wrap: several controls, or one that has a name of its own. */
export function Group({ label, value, children }: { label: string; value: unknown; children: Renderable }) {
  return (
    <div class="row">
      <div role="group" aria-label={label}>
        <span>{label}</span>
        <div class="bar">{children}</div>
      </div>
      <code>{inspect(value)}</code>
    </div>
  );
}
