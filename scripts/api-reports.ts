// Writes one API report per entry point into etc/. With --check, fails on a stale one instead.
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints } from './entry-points.js';

const check = process.argv.includes('--check');
const configFile = path.resolve('api-extractor.json');
const shared = ExtractorConfig.loadFile(configFile);

for (const { specifier, output } of entryPoints) {
  const declarations = path.resolve(`dist/${output}.d.cts`);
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
      apiReport: {
        ...shared.apiReport,
        enabled: true,
        reportFileName: specifier.replaceAll('/', '-'),
        // Helper types shape the API too; but in the other reports this would repeat the whole core.
        includeForgottenExports: specifier === 'twotrack',
      },
    },
  });

  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: !check,
    printApiReportDiff: check,
    messageCallback: (message) => {
      message.handled ||= ['console-preamble', 'console-compiler-version-notice'].includes(
        message.messageId,
      );
    },
  });
  if (check && apiReportChanged) console.error(`${specifier}: stale report; run \`npm run api\`.`);
  else if (succeeded) console.log(`${specifier}: the API report is up to date.`);
  if (!succeeded) process.exitCode = 1;
}
