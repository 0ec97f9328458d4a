import path from 'node:path';
import { AsyncResult, Fault, Result } from 'twotrack';
import { prop } from 'twotrack/parse';
import { isObject, readJson, text, Unreadable } from './json.js';

class OtherVersion extends Fault.define('OtherVersion', { category: 'conflict' }) {}

/** Fails only when the lock file does. A package's fault is a finding, and the audit goes on. */
export function audit(folder: string) {
  return readLock(path.join(folder, 'package-lock.json')).map(async (packages) => {
    const { values, errors } = await AsyncResult.partition(
      Object.keys(packages).filter((key) => key.includes('node_modules/')),
      (location) => inspect(path.join(folder, location), entryAt(packages, location)),
      { concurrency: 16 },
    );
    return { licences: values.flat(), problems: errors };
  });
}

function readLock(file: string) {
  const unreadable = (reason: string) => () => new Unreadable(`${file} is unreadable: ${reason}`);

  return readJson(file)
    .andThen((lock) =>
      prop(lock, 'packages')
        .filter(isObject)
        .okOr(unreadable('no "packages"; renew it with npm 7 or later')),
    )
    .ensure(
      (packages) => Object.values(packages).every(isObject),
      unreadable('an entry of "packages" is not an object'),
    );
}

/** The licence of an installed package; none for an optional one that npm left out. */
function inspect(folder: string, locked: unknown) {
  const isOptional = prop(locked, 'optional').contains(true);

  return readJson(path.join(folder, 'package.json'))
    .check((manifest) => {
      const found = versionOf(manifest).unwrapOr('no version');
      const expected = versionOf(locked).unwrapOr(found);
      return found === expected
        ? Result.ok()
        : Result.err(new OtherVersion(`${folder} is at ${found}, locked at ${expected}`));
    })
    .map((manifest) => [licenceOf(manifest)])
    .recover({ Missing: (fault) => Result.okIf(isOptional, [], fault) });
}

/** A link, such as a workspace, is described by the entry that it points to. */
function entryAt(packages: object, location: string) {
  const entry = prop(packages, location).unwrapOr({});
  return text(entry, 'resolved')
    .andThen((target) => prop(packages, target))
    .unwrapOr(entry);
}

/** npm takes `v1.2.3` and `1.2.3+build` for `1.2.3`. */
const versionOf = (entry: unknown) =>
  text(entry, 'version').map((version) => version.replace(/^v|\+.*/g, ''));

/** Old packages write `{ "type": "MIT" }`, or a list of choices under "licenses". */
function licenceOf(manifest: object): string {
  const declared = prop(manifest, 'license').or(prop(manifest, 'licenses')).toArray().flat();
  const names = declared.flatMap((one) =>
    typeof one === 'string' ? one : text(one, 'type').toArray(),
  );
  return names.join(' OR ').trim() || 'not declared';
}
