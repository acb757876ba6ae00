/** Whether `value` is an array. */
export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/** Whether `value` is a boolean. */
export function isBoolean(value: unknown): value is boolean {
  return typeof value == 'boolean';
}

/** Whether `value` is `null`. */
export function isNull(value: unknown): value is null {
  return value === null;
}

/** Whether `value` is `null` or `undefined`. */
export function isNullOrUndefined(value: unknown): value is null | undefined {
  return value == null;
}

/** Whether `value` is a number, `NaN` included. */
export function isNumber(value: unknown): value is number {
  return typeof value == 'number';
}

/** Whether `value` is a string. */
export function isString(value: unknown): value is string {
  return typeof value == 'string';
}

/** Whether `value` is a symbol. */
export function isSymbol(value: unknown): value is symbol {
  return typeof value == 'symbol';
}

/** Whether `value` is `undefined`. */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}

/** Whether `value` is a regular expression. */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp;
}

/** Whether `value` is an object or an array, but no function and not `null`. */
export function isObject(value: unknown): value is object {
  return typeof value == 'object' && !!value;
}

/** Whether `value` is a `Date`. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date;
}

/** Whether `value` is an `Error`. */
export function isError(value: unknown): value is Error {
  return value instanceof Error;
}

/** Whether `value` is a function. */
export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value == 'function';
}

/** Whether `value` is neither an object nor a function. */
export function isPrimitive(value: unknown): value is string | number | bigint | boolean | symbol | null | undefined {
  return Object(value) !== value;
}
