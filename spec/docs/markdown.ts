const fenced = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1/gm;
const codeSpan = /`([^`]+)`/g;

const proseOf = (markdown: string) => markdown.replace(fenced, '');

/** The targets of a page's links and images, without those that have a scheme. */
export function relativeLinksOf(markdown: string): string[] {
  const links = /\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|\b(?:href|src)="([^"]+)/gm;
  return [...proseOf(markdown).replace(codeSpan, '').matchAll(links)]
    .map(([, inline, defined, attribute]) => (inline ?? defined ?? attribute)!)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchors that GitHub gives a page's headings. */
export function anchorsOf(markdown: string): string[] {
  const names = [...proseOf(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier === 0 ? name : `${name}-${earlier}`;
  });
}

/** The names, such as `map` and `Result.ok`, that start a piece of code in the first column of a table. */
export function tabledNamesOf(markdown: string): string[] {
  return [...proseOf(markdown).matchAll(/^\|([^|]*)\|/gm)]
    .flatMap(([, cell]) => [...cell!.matchAll(codeSpan)])
    .flatMap(([, code]) => /^[\w.]+/.exec(code!) ?? []);
}
