export interface Block {
  page: string;
  /** The line of the opening fence, counted from 1. */
  line: number;
  /** The code, after enough blank lines to give it the line numbers it has on the page. */
  source: string;
  /** The lines that its `// => text` comments say it prints. */
  prints: string[];
}

const fenced =
  /^[ \t]*(?<fence>`{3,}|~{3,})[ \t]*(?<language>\w*)(?<note>.*)\n(?<code>[^]*?)(?:^[ \t]*\k<fence>[`~]*[ \t]*$|$(?![^]))/gm;

/** A block with one of these after its language needs more than the package or itself, and has a spec of its own. */
const NOTES = ['generated', 'faults', 'stack', 'next', 'service'];

/** Finds the TypeScript blocks of a Markdown page: the ordinary ones, or those with a note. */
export function blocksOf(page: string, markdown: string, wanted?: string): Block[] {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(fenced)].flatMap(({ index, groups }) => {
    const { language, note, code = '' } = groups ?? {};
    if (!['ts', 'tsx', 'typescript'].includes(language ?? '')) return [];
    if (NOTES.find((known) => known === note?.trim()) !== wanted) return [];
    const line = text.slice(0, index).split('\n').length;
    const prints = [...code.matchAll(/\/\/ =>(?: (.*))?$/gm)].map(([, printed = '']) => printed);
    return { page, line, source: '\n'.repeat(line) + code, prints };
  });
}

/** Rewrites the places in a compiler's or a stack's text, from `block-<index>.ts` to that block's page. */
export function onPages(text: string, blocks: readonly Block[]): string {
  return text.replace(
    /[^\s(]*block-(\d+)\.ts[(:](\d+)(?:,\d+\))?/g,
    (_place, index: string, line: string) => `${blocks[Number(index)]?.page ?? ''}:${line}`,
  );
}
