/** What `Expander` offers. */
export interface IExpander {
  expand(): Record<string, unknown>;
}

/** The base class of an `@Expand` class, whose fields are the attributes that `n-expand` stands for. */
export class Expander implements IExpander {
  /** The fields, by name. */
  expand(): Record<string, unknown> {
    return { ...(this as object) };
  }
}
