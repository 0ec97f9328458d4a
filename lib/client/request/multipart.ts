/** The headers and the content of one part. */
export type Part = readonly [headers: string, content: string | Blob];

export interface Multipart {
  /** The encoded body. Files in it are not read until the body is read. */
  readonly body: Blob;
  readonly contentType: string;
}

/**
 * Encodes a multipart body. `FormData` cannot do this job: it does not report its length, and it
 * can set a part's content type only by making the part a file.
 */
export function multipart(mediaType: string, parts: readonly Part[]): Multipart {
  const random = crypto.getRandomValues(new Uint32Array(4));
  const boundary = `twotrack-${Array.from(random, (word) => word.toString(16).padStart(8, '0')).join('')}`;
  const pieces = parts.flatMap(([headers, content]) => [
    `--${boundary}\r\n${headers}\r\n\r\n`,
    content,
    '\r\n',
  ]);
  return {
    body: new Blob([...pieces, `--${boundary}--\r\n`]),
    contentType: `${mediaType.replace(/;.*/s, '')}; boundary=${boundary}`,
  };
}

export function textPart(name: string, text: string, type?: string): Part {
  const typeHeader = type ? `\r\nContent-Type: ${percentEncode(type, /[\r\n]/g)}` : '';
  return [disposition(name) + typeHeader, text];
}

export function filePart(
  name: string,
  file: Blob,
  fallbackType = 'application/octet-stream',
): Part {
  const filename = percentEncode('name' in file ? String(file.name) : 'blob');
  const type = percentEncode(file.type || fallbackType, /[\r\n]/g);
  return [`${disposition(name)}; filename="${filename}"\r\nContent-Type: ${type}`, file];
}

/** Encodes a form as `fetch` does. */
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
  return `Content-Disposition: form-data; name="${percentEncode(name)}"`;
}

/** Escapes the characters that would end a quoted name or a line, as browsers do. */
function percentEncode(text: string, unsafe = /["\r\n]/g): string {
  return text.replace(unsafe, encodeURIComponent);
}
