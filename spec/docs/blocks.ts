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

/** Finds the TypeScript blocks of a Markdown page. */
export function blocksOf(page: string, markdown: string): Block[] {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(fenced)].flatMap(({ index, groups }) => {
    const { language, note, code = '' } = groups ?? {};
    if (language !== 'ts' && language !== 'typescript') return [];
    // It imports a generated client, so the spec that generates one compiles and runs it.
    if (note?.trim() === 'generated') return [];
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
