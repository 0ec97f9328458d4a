/** The error that each JSON form was written from, for whoever needs more than the form holds. */
export const originals: WeakMap<object, Error> = new WeakMap();
