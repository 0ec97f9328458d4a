import { binaryText } from './placeholders.js';
import { tagOf } from './tag.js';

/** Returns the placeholder for a typed array, a `DataView` or a buffer, or else `undefined`. */
export function binaryForm(object: object): string | undefined {
  if (!ArrayBuffer.isView(object) && !tagOf(object).endsWith('ArrayBuffer')) return undefined;
  // Cast: all of these have a `byteLength`, and typed arrays a `length` too.
  const binary = object as { length?: number; byteLength: number };
  return binaryText(object.constructor.name, binary.length ?? binary.byteLength);
}

/** Returns the JSON for a built-in object whose fields do not show its content, or else `undefined`. */
export function builtInForm(object: object): unknown {
  const tag = tagOf(object);
  switch (tag) {
    case 'Object':
      return undefined;
    case 'Map':
    case 'Set':
      // Cast: the tag says so.
      return { $type: tag, entries: [...(object as Iterable<unknown>)] };
    case 'RegExp':
    case 'URLSearchParams':
      // Cast: the tag says so.
      return (object as RegExp | URLSearchParams).toString();
    case 'String':
    case 'Number':
    case 'Boolean':
      return object.valueOf();
    default:
      // `{}` would suggest an empty object. `Headers` are not listed, because they carry credentials.
      return Object.keys(object).length > 0 ? undefined : `[${tag}]`;
  }
}
