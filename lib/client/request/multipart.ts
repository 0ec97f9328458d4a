/** A part's head and content. */
export type Part = readonly [head: string, content: string | Blob];

export interface Multipart {
  /** Its files are not read until it is. */
  readonly body: Blob;
  readonly contentType: string;
}

/** Written by hand, because FormData tells no length, and can give a part a type only by making it a file. */
export function multipart(mediaType: string, parts: readonly Part[]): Multipart {
  const random = crypto.getRandomValues(new Uint32Array(4));
  const boundary = `twotrack-${Array.from(random, (word) => word.toString(16).padStart(8, '0')).join('')}`;
  const pieces = parts.flatMap(([head, content]) => [
    `--${boundary}\r\n${head}\r\n\r\n`,
    content,
    '\r\n',
  ]);
  return {
    body: new Blob([...pieces, `--${boundary}--\r\n`]),
    contentType: `${mediaType.replace(/;.*/s, '')}; boundary=${boundary}`,
  };
}

export function textPart(name: string, text: string, type?: string): Part {
  const label = type ? `\r\nContent-Type: ${quoted(type, /[\r\n]/g)}` : '';
  return [disposition(name) + label, text];
}

export function filePart(
  name: string,
  file: Blob,
  fallbackType = 'application/octet-stream',
): Part {
  const filename = quoted('name' in file ? String(file.name) : 'blob');
  const type = quoted(file.type || fallbackType, /[\r\n]/g);
  return [`${disposition(name)}; filename="${filename}"\r\nContent-Type: ${type}`, file];
}

/** A form as `fetch` writes it. */
export function encodeForm(form: FormData): Multipart {
  const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
  const parts = Array.from(form, ([name, value]) =>
    typeof value === 'string'
      ? textPart(withCrlf(name), withCrlf(value))
      : filePart(withCrlf(name), value),
  );
  return multipart('multipart/form-data', parts);
}

function disposition(name: string): string {
  return `Content-Disposition: form-data; name="${quoted(name)}"`;
}

/** Escapes what would end a quoted name or a line, as browsers do. */
function quoted(text: string, unsafe = /["\r\n]/g): string {
  return text.replace(unsafe, encodeURIComponent);
}
