import type typescript from 'typescript';
import { rewriteExports } from './exports.js';
import { Imports } from './imports.js';
import type { Compiler } from './project/compiler.js';
import type { Source } from './project/programs.js';
import { Rewriter, type OurName } from './rewriter.js';
import { dependencies } from './rules/dependencies.js';
import { functions } from './rules/functions.js';
import { hazards } from './rules/hazards.js';
import { methods } from './rules/methods.js';
import { promises } from './rules/promises.js';
import { types } from './rules/types.js';
import { instanceMatchers, instanceTests, payloads } from './rules/variants.js';
import { Symbols } from './symbols.js';

/** The edits and the remarks for one file. */
export function rewriteFile(
  ts: Compiler,
  { file, program }: Source,
  isOwn: (file: typescript.SourceFile) => boolean,
): Rewriter {
  const symbols = new Symbols(ts, program.getTypeChecker());
  const imports = new Imports(ts, symbols, file);
  const rules = [
    promises,
    dependencies,
    types,
    instanceTests,
    instanceMatchers,
    functions(imports.names),
    methods,
    payloads,
    hazards,
  ];
  const walk = (localNameOf: (name: OurName) => string): Rewriter => {
    const rewriter = new Rewriter(ts, symbols, file, rules, isOwn, localNameOf);
    rewriter.visit(file);
    return rewriter;
  };

  let localNameOf = imports.localNames();
  let rewriter = walk(localNameOf);
  // What stays of neverthrow keeps its name, which one of ours may have wanted.
  const kept = imports.keptBy(rewriter);
  if (kept.size > 0) rewriter = walk((localNameOf = imports.localNames(kept)));

  imports.rewrite(rewriter, localNameOf);
  rewriteExports(rewriter);
  return rewriter;
}
