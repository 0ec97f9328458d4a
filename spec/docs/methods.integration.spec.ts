// Asks the built declarations for the public methods, since at run time private ones look the same.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import typescript from 'typescript';
import { dist } from '../support/built.js';
import { repository } from '../support/run.js';
import { tabledNamesOf } from './markdown.js';

/** An async class leaves the methods that it shares to its twin's page. */
const CLASSES = [
  { name: 'Result', entry: 'index', pages: ['result'] },
  { name: 'Maybe', entry: 'index', pages: ['maybe'] },
  { name: 'AsyncResult', entry: 'index', pages: ['async', 'result'] },
  { name: 'AsyncMaybe', entry: 'index', pages: ['async', 'maybe'] },
  { name: 'Fault', entry: 'index', pages: ['faults'] },
  { name: 'Operation', entry: 'operation', pages: ['operation'] },
  { name: 'AsyncOperation', entry: 'operation', pages: ['operation'] },
  { name: 'NumericMaybe', entry: 'numeric', pages: ['numeric'] },
  { name: 'Saga', entry: 'resilience', pages: ['resilience'] },
  { name: 'Client', entry: 'client', pages: ['client'] },
  { name: 'Recorder', entry: 'debug', pages: ['debug'] },
];

const declarationsOf = (entry: string) => path.join(dist, `${entry}.d.cts`);
const program = typescript.createProgram(
  CLASSES.map(({ entry }) => declarationsOf(entry)),
  { module: typescript.ModuleKind.NodeNext, strict: true, lib: ['lib.es2022.d.ts'], types: [] },
);
const checker = program.getTypeChecker();

function methodsOf(type: typescript.Type): string[] {
  const hidden = typescript.ModifierFlags.NonPublicAccessibilityModifier;
  return type
    .getProperties()
    .filter((member) => checker.getTypeOfSymbol(member).getCallSignatures().length > 0)
    .filter(({ declarations = [] }) =>
      declarations.every((one) => !(typescript.getCombinedModifierFlags(one) & hidden)),
    )
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('__@')); // keyed by a symbol
}

test.each(CLASSES)('every method of $name stands in a table', ({ name, entry, pages }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(entry))!)!;
  const exported = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(name, module)!);
  const methods = methodsOf(checker.getDeclaredTypeOfSymbol(exported));
  const statics = methodsOf(checker.getTypeOfSymbol(exported)).map((one) => `${name}.${one}`);
  const tabled = pages.flatMap((page) =>
    tabledNamesOf(readFileSync(path.join(repository, `docs/${page}.md`), 'utf8')),
  );

  expect(methods).not.toEqual([]);
  expect([...statics, ...methods].filter((one) => !tabled.includes(one))).toEqual([]);
});
