// The one way in which the commands write files.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { propertyOf } from '../support/property.js';
import { holdingSignals } from './hold-signals.js';

type Content = string | Uint8Array;

/** One file's change, once everything that needs room on the disk has been done. */
interface Change {
  apply(): void;
  /** Restores the file, also when `apply` has failed. */
  undo(): void;
}

/** The errors which show that a file cannot be replaced by a rename, though it may be writable. */
const NOT_REPLACEABLE = /^(EACCES|EPERM|EROFS|EXDEV|EINVAL|ENOTSUP|ENOSYS)$/;

/**
 * Writes the files and removes those in `remove`: all of them or, if it rejects, none. A file keeps
 * its mode and owner, a symbolic link is followed, and missing folders are created. A signal takes
 * effect before the first file changes or after the last, and leaves no temporary file.
 */
export async function writeFiles(
  files: ReadonlyMap<string, Content>,
  remove: readonly string[] = [],
): Promise<void> {
  const regular = new Map<string, Content>();
  for (const [file, content] of files) {
    // A pipe can block for ever, so signals are not held back yet.
    if (isStream(file)) await writeFile(file, content);
    else regular.set(targetOf(file), content);
  }

  await holdingSignals(async (throwIfInterrupted) => {
    const staging = new Staging();
    const begun: Change[] = [];
    try {
      const changes = [
        ...[...regular].map(([file, content]) => staging.write(file, content)),
        ...remove.map((file) => staging.remove(file)),
      ];
      await throwIfInterrupted();
      for (const change of changes) {
        begun.unshift(change);
        change.apply();
      }
    } catch (error) {
      // If this fails too, the temporary files stay, because they hold the earlier contents.
      for (const change of begun) change.undo();
      staging.removeTemporaryFiles();
      staging.removeNewFolders();
      throw error;
    }
    staging.removeTemporaryFiles();
  });
}

/** Throws if the file is a folder or may not be written. It opens nothing, as that would end a pipe. */
export function checkWritable(file: string): void {
  const status = fs.statSync(file, { throwIfNoEntry: false });
  if (status?.isDirectory()) throw new Error('EISDIR: it is a folder');
  let nearest = status ? file : targetOf(file);
  while (!fs.existsSync(nearest)) nearest = path.dirname(nearest);
  fs.accessSync(nearest, fs.constants.W_OK);
}

/** Whether this is a device, a pipe or an open descriptor, which a rename must not replace. */
function isStream(file: string): boolean {
  const isDescriptor = /^\/(dev\/(stdout$|stderr$|fd\/)|proc\/)/.test(path.resolve(file));
  return isDescriptor || fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false;
}

/** The file that a path leads to, which need not exist. */
function targetOf(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync.native(file);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return path.resolve(file);
  return targetOf(path.resolve(fs.realpathSync.native(path.dirname(file)), fs.readlinkSync(file)));
}

/** Prepares changes beside their files, and remembers what it has created. */
class Staging {
  private readonly temporaryFiles: string[] = [];
  private readonly newFolders: string[] = [];

  write(file: string, content: Content): Change {
    const earlier = fs.statSync(file, { throwIfNoEntry: false });
    if (!earlier) return this.create(file, content);
    try {
      return this.replace(file, content, earlier);
    } catch (error) {
      if (!NOT_REPLACEABLE.test(String(propertyOf(error, 'code')))) throw error;
      return overwrite(file, content);
    }
  }

  remove(file: string): Change {
    const backup = this.nameBeside(file);
    return {
      apply: () => {
        fs.renameSync(file, backup);
      },
      undo: () => {
        if (fs.existsSync(backup)) fs.renameSync(backup, file);
      },
    };
  }

  removeTemporaryFiles(): void {
    for (const file of this.temporaryFiles) fs.rmSync(file, { force: true });
  }

  removeNewFolders(): void {
    for (const folder of this.newFolders)
      if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }

  private create(file: string, content: Content): Change {
    this.makeFolder(path.dirname(file));
    const draft = this.nameBeside(file);
    fs.writeFileSync(draft, content, { flag: 'wx' });
    return {
      apply: () => {
        fs.renameSync(draft, file);
      },
      undo: () => {
        if (!fs.existsSync(draft)) fs.rmSync(file);
      },
    };
  }

  private replace(file: string, content: Content, { uid, gid, mode }: fs.Stats): Change {
    const draft = this.nameBeside(file);
    fs.writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
    // The owner comes first, because changing it clears the set-user-ID bit.
    fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    // With a second link as the backup, the file is never missing.
    const backup = this.nameBeside(file);
    fs.linkSync(file, backup);
    return {
      apply: () => {
        fs.renameSync(draft, file);
      },
      undo: () => {
        if (!fs.existsSync(draft)) fs.renameSync(backup, file);
      },
    };
  }

  private makeFolder(folder: string): void {
    if (fs.existsSync(folder)) return;
    this.makeFolder(path.dirname(folder));
    if (fs.mkdirSync(folder, { recursive: true })) this.newFolders.unshift(folder);
  }

  private nameBeside(file: string): string {
    const name = path.join(path.dirname(file), `.twotrack-${randomUUID()}`);
    this.temporaryFiles.push(name);
    return name;
  }
}

/**
 * Changes a file in place, for one that belongs to another user, is mounted on its own, or lies in a
 * read-only folder. The file is truncated last, so that undoing the change needs no new room.
 */
function overwrite(file: string, content: Content): Change {
  fs.accessSync(file, fs.constants.W_OK);
  const earlier = fs.readFileSync(file);
  const put = (bytes: Content): void => {
    fs.writeFileSync(file, bytes, { flag: 'r+' });
    fs.truncateSync(file, Buffer.byteLength(bytes));
  };
  return {
    apply: () => {
      put(content);
    },
    undo: () => {
      put(earlier);
    },
  };
}
