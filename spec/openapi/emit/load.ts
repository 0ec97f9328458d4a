import * as validator from '@cfworker/json-schema';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import * as client from '../../../lib/client/index.js';
import * as root from '../../../lib/index.js';

type Methods = Record<
  string,
  (input?: object, options?: object) => root.AsyncResult<unknown, root.Fault>
>;

type Generated = Record<string, unknown> & { createApi(options: client.ApiOptions): Methods };

/** Runs a generated client in this process, against the sources. Its types are not checked. */
export function load(files: ReadonlyMap<string, string>): Generated {
  const modules = new Map<string, unknown>([
    ['twotrack', root],
    ['twotrack/client', client],
    ['@cfworker/json-schema', validator],
  ]);
  const require = (name: string): unknown => {
    if (!modules.has(name)) {
      const source = files.get(name.replace(/^\.\/(.*)\.js$/, '$1.ts'))!;
      const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
      const { outputText } = ts.transpileModule(source, { compilerOptions });
      const exports = {};
      Reflect.apply(compileFunction(outputText, ['exports', 'require']), null, [exports, require]);
      modules.set(name, exports);
    }
    return modules.get(name);
  };
  return require('./index.js') as Generated;
}
