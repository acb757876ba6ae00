type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `same<string>()(value)` compiles only if the value has exactly that type, so `any` does not pass. */
export declare function same<Expected>(): <Actual>(value: Actual, ...differs: Identical<Actual, Expected> extends true ? [] : [never]) => void;
