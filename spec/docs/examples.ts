import { blocksOf, type Block } from './blocks.js';

/** Finds the TypeScript blocks in the comments of a source file. */
export function examplesOf(file: string, source: string): Block[] {
  const comments = source.split(/\r?\n/).map((line) => /^\s*\* ?(.*)/.exec(line)?.[1] ?? '');
  return blocksOf(file, comments.join('\n'));
}

/** The names that a module or a declaration file exports, types among them. */
export function exportsOf(source: string): string[] {
  const exported = /^export (?:(?:type )?\{([^}]*)\}|(?:const|class|function|type) (\w+))/gm;
  return [...source.matchAll(exported)].flatMap(
    ([, list, name]) => (list ?? name)?.match(/\w+(?=\s*(?:,|$))/g) ?? [],
  );
}

/**
 * Makes a module of an example, by importing on its first line each name that it uses and does not
 * declare. `homes` has the module of each name, and `aliases` the names that it is exported under.
 */
export function moduleOf(
  example: string,
  homes: ReadonlyMap<string, string>,
  aliases: Readonly<Record<string, string>> = {},
): string {
  const words = new Set(example.match(/\w+/g));
  const declaration =
    /^(?:export )?(?:const|let|class|enum|function|type|interface) (\{.*?\}|\w+)/gm;
  for (const [, declared = ''] of example.matchAll(declaration))
    for (const name of declared.match(/\w+/g) ?? []) words.delete(name);
  const imports = [...homes]
    .filter(([name]) => words.has(name))
    .map(([name, home]) => `import { ${aliases[name] ?? name} as ${name} } from '${home}';`);
  return `${imports.join('')}export {};${example}`;
}
