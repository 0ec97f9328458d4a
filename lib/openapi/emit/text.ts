// The only ways in which a document's text gets into generated code.

const WIDTH = 80;

const MAX_LITERAL_LENGTH = 2000;

/** Control characters, line separators, and the marks that reorder how code is displayed. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** A string literal. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    INVISIBLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The name of a property in a type. */
export function key(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name);
}

/** Any JSON value as an expression; but for `__proto__`, it is also that value's type. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return list('[', value.map(literal), ']');
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  // Unless it is computed, `__proto__` sets the prototype.
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(
      ([name, member]) =>
        `${name === '__proto__' ? `[${quoted(name)}]` : key(name)}: ${literal(member)}`,
    );
  return list('{', members, '}');
}

/** Like `literal`, but a long value is written as JSON text, which takes half the room of indented code. */
export function compactLiteral(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length > MAX_LITERAL_LENGTH ? `JSON.parse(${quoted(json)})` : literal(value);
}

/** A TSDoc comment and its line end, of the paragraphs and then the tags; empty without any. */
export function comment(
  text: string | readonly (string | undefined)[] | undefined,
  tags: readonly (readonly [tag: string, text?: string])[] = [],
): string {
  const paragraphs = [...new Set([text].flat().map((paragraph) => inert(paragraph ?? '')))];
  const tagLines = tags.map(([tag, value = '']) => `@${tag} ${inert(value)}`.trim()).join('\n');
  const lines = [...paragraphs, tagLines].filter(Boolean).join('\n\n').split('\n');
  if (lines.length === 1) return lines[0] ? `/** ${lines[0]} */\n` : '';
  // A line may start with a slash, so each needs the space after its star.
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

/** Text that can neither end a comment nor speak to the compiler, as `@ts-ignore` would. */
function inert(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(INVISIBLE, (character) => (character === '\n' ? character : ' '))
    .replaceAll('*/', '*\\/')
    .replace(/(?<!\w)@/g, '\\@')
    .trim();
}

export function indented(code: string): string {
  return code.replace(/^(?=.)/gm, '  ');
}

/** Items between brackets: on one line if that is short, else one to a line. */
export function list(
  open: string,
  items: readonly string[],
  close: string,
  separator = ',',
): string {
  if (items.length === 0) return open + close;
  const line = items.join(`${separator} `);
  if (line.length > WIDTH || line.includes('\n')) return block(open, items, close, separator);
  return open === '{' ? `{ ${line} }` : open + line + close;
}

/** A type with its arguments, which take no comma after the last. */
export function generic(name: string, types: readonly string[]): string {
  return list(`${name}<`, types, '>').replace(/,\n>$/, '\n>');
}

/** Items between brackets, one to a line. */
export function block(
  open: string,
  items: readonly string[],
  close: string,
  separator: string,
): string {
  return `${open}\n${indented(items.map((item) => item + separator).join('\n'))}\n${close}`;
}
