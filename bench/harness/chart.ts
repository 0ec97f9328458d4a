import { figure } from './format.js';

/** One workload's bars, by name. Each panel has a scale of its own, which starts at zero. */
export interface Panel {
  readonly title: string;
  readonly bars: Readonly<Record<string, number>>;
}

/** What a bar stands for, which decides its colour. */
export type Role = 'subject' | 'peer' | 'baseline';

const COLUMNS = 2;
const MARGIN = 20;
const ROW = 19;
const NAME_WIDTH = 112;
const BAR_WIDTH = 220;
const PANEL_WIDTH = NAME_WIDTH + BAR_WIDTH + 78;

const STYLE = `
  text { font: 12px system-ui, sans-serif; fill: #1f2328 }
  .title, .subject text { font-weight: 600 }
  .title { font-size: 13px }
  .page { fill: #fff }
  .subject rect { fill: #0969da }
  .peer rect { fill: #8c959f }
  .baseline rect { fill: #d0d7de }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6edf3 }
    .page { fill: #0d1117 }
    .subject rect { fill: #4493f8 }
    .baseline rect { fill: #3d444d }
  }`;

/** An SVG of horizontal bars, shortest first, in panels side by side. */
export function barChart(
  caption: string,
  panels: readonly Panel[],
  roleOf: (name: string) => Role,
): string {
  const parts = [`<text x="${MARGIN}" y="${MARGIN + 8}">${escape(caption)}</text>`];
  let top = MARGIN + 2 * ROW;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const row = panels.slice(first, first + COLUMNS);
    for (const [column, panel] of row.entries()) {
      const place = `translate(${MARGIN + column * PANEL_WIDTH} ${top})`;
      parts.push(`<g transform="${place}">`, ...draw(panel, roleOf), '</g>');
    }
    top += ROW * (2 + Math.max(...row.map(({ bars }) => Object.keys(bars).length)));
  }
  const width = MARGIN + COLUMNS * PANEL_WIDTH;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${top}" viewBox="0 0 ${width} ${top}" role="img">`,
    `<title>${escape(caption)}</title>`,
    `<style>${STYLE}\n</style>`,
    '<rect class="page" width="100%" height="100%"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}

function draw({ title, bars }: Panel, roleOf: (name: string) => Role): string[] {
  const longest = Math.max(...Object.values(bars));
  const sorted = Object.entries(bars).toSorted(([, left], [, right]) => left - right);
  return [
    `<text class="title">${escape(title.replaceAll('`', ''))}</text>`,
    ...sorted.map(([name, value], index) => {
      const length = Math.max(1, Math.round((BAR_WIDTH * value) / longest));
      return [
        `<g class="${roleOf(name)}" transform="translate(${NAME_WIDTH} ${(index + 1) * ROW})">`,
        `<text x="-6" text-anchor="end">${escape(name)}</text>`,
        `<rect y="-11" width="${length}" height="14" rx="2"/>`,
        `<text x="${length + 6}">${figure(value)}</text></g>`,
      ].join('');
    }),
  ];
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
