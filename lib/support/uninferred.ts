/**
 * `T`, in a place from which it is not inferred. The built-in `NoInfer` does the same, but stays
 * around an object type and shows in hovers.
 */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
