// Installs the last commit from a git URL, as a user would, and runs it. It is not part of
// `npm test`, because npm fetches every development dependency in order to build the package.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { consumerOutput, createConsumer } from '../spec/support/consumer.js';
import { removeFolder, temporaryFolder } from '../spec/support/folders.js';
import { repository, succeed } from '../spec/support/run.js';

const folder = await temporaryFolder();
try {
  const commit = (await succeed('git', ['rev-parse', 'HEAD'])).trim();
  await createConsumer(folder, `git+${pathToFileURL(repository).href}#${commit}`);
  for (const program of ['import.mjs', 'require.cjs']) {
    assert.equal(await succeed('node', [program], folder), consumerOutput);
  }
  console.log('Installed from a git URL, the package runs through import and require.');
} finally {
  await removeFolder(folder);
}
