/** Returns the milliseconds since 1970, with a fraction. */
export const now = (): number => performance.timeOrigin + performance.now();
