// `node check-types.js <compiler's script> <tsconfig>` prints what `tsc --listFiles` would, but does not
// check the files in node_modules. Those take nearly half of the time, and `skipLibCheck` would skip
// our own declarations with them.
import { createRequire } from 'node:module';

const [compiler = '', tsconfig = ''] = process.argv.slice(2);
const load = /** @type {(id: string) => typeof import('typescript')} */ (createRequire(compiler));
const ts = load('../lib/typescript.js');

const config = ts.readJsonConfigFile(tsconfig, (file) => ts.sys.readFile(file));
const parsed = ts.parseJsonSourceFileConfigFileContent(config, ts.sys, process.cwd());
const { fileNames, options } = parsed;
const program = ts.createProgram(fileNames, options);
const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'));

const diagnostics = [
  ...ts.getConfigFileParsingDiagnostics(parsed),
  ...program.getOptionsDiagnostics(),
  ...program.getGlobalDiagnostics(),
  ...program.getSyntacticDiagnostics(),
  ...own.flatMap((file) => program.getSemanticDiagnostics(file)),
  ...(options.declaration ? own.flatMap((file) => program.getDeclarationDiagnostics(file)) : []),
];
process.stdout.write(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
for (const { fileName } of own) console.log(fileName);
process.exitCode = diagnostics.length > 0 ? 1 : 0;
