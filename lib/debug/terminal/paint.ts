import { hostProcess } from '../../support/host-process.js';

const CODES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

/** What a terminal would obey: control characters, line breaks, and changes of writing direction. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export function painter(color = wantsColor()): Paint {
  return (style, text) => (color && text !== '' ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

/** Recorded text with its control characters spelled out. */
export function inert(text: string): string {
  return text.replace(
    CONTROLS,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function wantsColor(
  stream: { isTTY?: boolean } | undefined = hostProcess().stdout,
): boolean {
  const { env = {} } = hostProcess();
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return stream?.isTTY === true && env.TERM !== 'dumb';
}
