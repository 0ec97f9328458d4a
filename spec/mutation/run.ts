// `npm run test:mutation`; arguments go to Stryker. It mutates nothing inside `… as Type`, and four
// whole classes of the core stand inside such a cast. So it runs on a copy without casts.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { binary, repository } from '../support/run.js';

/** Overwrites each cast with spaces, so that the report's lines and columns stay true. */
function withoutCasts(source: string): string {
  let text = source;
  const visit = (node: ts.Node): void => {
    if (ts.isAsExpression(node)) {
      const [start, end] = [node.expression.end, node.end];
      text = text.slice(0, start) + text.slice(start, end).replace(/\S/g, ' ') + text.slice(end);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest));
  return text;
}

const copy = path.join(repository, 'coverage/mutation/project');
rmSync(copy, { recursive: true, force: true });
for (const name of ['lib', 'spec', 'package.json', 'jest.config.js']) {
  cpSync(path.join(repository, name), path.join(copy, name), { recursive: true });
}
for (const name of readdirSync(path.join(copy, 'lib'), { recursive: true, encoding: 'utf8' })) {
  const file = path.join(copy, 'lib', name);
  if (name.endsWith('.ts')) writeFileSync(file, withoutCasts(readFileSync(file, 'utf8')));
}

const { status } = spawnSync(
  binary('stryker'),
  ['run', 'spec/mutation/stryker.config.js', ...process.argv.slice(2)],
  { cwd: copy, stdio: 'inherit' },
);
rmSync(copy, { recursive: true });
process.exitCode = status ?? 1;
