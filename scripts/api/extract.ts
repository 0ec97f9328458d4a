import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const configFile = path.resolve('api-extractor.json');
const shared = ExtractorConfig.loadFile(configFile);
const folder = path.resolve('build/api');

/** API Extractor's report on one built entry point, with the helper types that shape it. */
export function extractReport(output: string): string {
  const declarations = path.resolve(`dist/${output}.d.cts`);
  mkdirSync(folder, { recursive: true });
  const config = ExtractorConfig.prepare({
    configObjectFullPath: configFile,
    packageJsonFullPath: path.resolve('package.json'),
    configObject: {
      ...shared,
      mainEntryPointFilePath: declarations,
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'ESNext',
            module: 'NodeNext',
            strict: true,
            skipLibCheck: true,
          },
          files: [declarations],
        },
      },
      apiReport: { ...shared.apiReport, enabled: true, reportFileName: output },
    },
  });

  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => {
      // Its notes on its own progress, and on the copy in build/.
      message.handled ||= message.messageId.startsWith('console-');
    },
  });
  if (!succeeded) throw new Error(`API Extractor could not read ${declarations}`);
  return readFileSync(path.join(folder, `${output}.api.md`), 'utf8');
}
