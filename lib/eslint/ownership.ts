import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type typescript from 'typescript';

/** The name of the interface that declares a member, if the package twotrack declares it. */
export function ownerOf(member: typescript.Declaration | undefined): string | undefined {
  // Cast: the parent of a member is a declaration, which has a name unless it is a literal.
  const owner = member?.parent as { name?: { text?: string } } | undefined;
  const name = owner?.name?.text;
  return member && name && isOurs(member.getSourceFile().fileName) ? name : undefined;
}

const known = new Map<string, boolean>();

/** By the nearest manifest, since a folder's name says nothing under an alias or a link. */
function isOurs(file: string): boolean {
  let answer = known.get(file);
  if (answer === undefined) {
    const folder = path.dirname(file);
    const manifest = path.join(folder, 'package.json');
    answer = existsSync(manifest)
      ? ['dist', 'lib'].includes(path.basename(file)) && nameIn(manifest) === 'twotrack'
      : folder !== file && isOurs(folder);
    known.set(file, answer);
  }
  return answer;
}

const packages = new Map<string, unknown>();

/** The name of the package that holds a file, by the nearest manifest that has a name. */
export function packageOf(file: string): unknown {
  if (!packages.has(file)) {
    const folder = path.dirname(file);
    const name = nameIn(path.join(folder, 'package.json'));
    packages.set(file, name ?? (folder === file ? undefined : packageOf(folder)));
  }
  return packages.get(file);
}

function nameIn(manifest: string): unknown {
  try {
    // Cast: whatever it holds, asking for a name is harmless.
    return (JSON.parse(readFileSync(manifest, 'utf8')) as { name?: unknown }).name;
  } catch {
    // A manifest that is missing or broken names no package.
    return undefined;
  }
}
