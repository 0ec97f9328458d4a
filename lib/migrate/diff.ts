import { applied, lineAt, type Edit } from './edits.js';

const CONTEXT = 2;

/** Whole lines that change, by their offsets in the old text. */
interface Block {
  readonly from: number;
  to: number;
  readonly edits: Edit[];
}

/** The ordered edits of a file as a unified diff. */
export function diffOf(name: string, text: string, edits: readonly Edit[]): string {
  const hunks: Block[][] = [];
  for (const block of blocksOf(text, edits)) {
    const latest = hunks.at(-1);
    const gap = linesOf(text.slice(latest?.at(-1)?.to, block.from));
    if (latest && gap.length <= 2 * CONTEXT) latest.push(block);
    else hunks.push([block]);
  }

  let growth = 0;
  const written = hunks.map((blocks) => {
    const [from, to] = [blocks[0]?.from ?? 0, blocks.at(-1)?.to ?? 0];
    const before = linesOf(text.slice(0, from)).slice(-CONTEXT);
    const lines = [
      ...marked(' ', before),
      ...blocks.flatMap((block, index) => [
        ...marked(' ', linesOf(text.slice(blocks[index - 1]?.to ?? from, block.from))),
        ...marked('-', linesOf(text.slice(block.from, block.to))),
        ...marked('+', linesOf(applied(text, block.edits, block.from, block.to))),
      ]),
      ...marked(' ', linesOf(text.slice(to)).slice(0, CONTEXT)),
    ];
    const start = lineAt(text, from) - before.length;
    const countWithout = (mark: string): number =>
      lines.filter((line) => !line.startsWith(mark)).length;
    const [old, now] = [countWithout('+'), countWithout('-')];
    const head = `@@ -${start},${old} +${start + growth},${now} @@\n`;
    growth += now - old;
    return head + lines.join('');
  });
  return `--- a/${name}\n+++ b/${name}\n${written.join('')}`;
}

function blocksOf(text: string, edits: readonly Edit[]): Block[] {
  const blocks: Block[] = [];
  for (const edit of edits) {
    const from = edit.start === 0 ? 0 : text.lastIndexOf('\n', edit.start - 1) + 1;
    const takesLines =
      edit.start === from && edit.end > from && text[edit.end - 1] === '\n' && edit.text === '';
    const to = takesLines ? edit.end : text.indexOf('\n', edit.end) + 1 || text.length;
    const latest = blocks.at(-1);
    if (latest && from <= latest.to) Object.assign(latest, { to }).edits.push(edit);
    else blocks.push({ from, to, edits: [edit] });
  }
  return blocks;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function marked(mark: string, lines: readonly string[]): string[] {
  return lines.map(
    (line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`),
  );
}
