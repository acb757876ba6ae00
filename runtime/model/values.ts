/** `Model` as plain data: without its methods. */
export type Values<Model> = Model extends Date | Blob | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? Model
  : Model extends readonly unknown[]
    ? { -readonly [Index in keyof Model]: Values<Model[Index]> }
    : Model extends object
      ? { -readonly [Key in keyof Model as 0 extends 1 & Model[Key] ? Key : Model[Key] extends (...args: never[]) => unknown ? never : Key]: Values<Model[Key]> }
      : Model;
