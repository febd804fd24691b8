// What OLD and NEW name: a folder, a file, or a folder as it was at a git ref.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { GitRefError, isGitRef, within, writeFolderAtRef } from '#workspace';
import { statOf } from '../input.js';
import { say } from '../terminal.js';
import { UsageError } from '../usage-error.js';

export interface Operand {
  given: string;
  /** For a git ref, the folder or file whose old state is meant. Null for what is on disk. */
  refOf: string | null;
}

/** A name that is both means the path, unless a folder for git refs is named. */
function isRef(given: string, folder: string | undefined): boolean {
  if (given === '') throw new UsageError('A name is empty. Name a folder, a file or a git ref.');
  if (!existsSync(given)) return true;
  if (!isGitRef(folder ?? '.', given)) return false;
  const [taken, other] = folder ? ['git ref', `path, write "./${given}"`] : ['path', `git ref, write "${given}~0"`];
  say(`specdoc: "${given}" is both a path and a git ref, and is read as the ${taken}. For the ${other}.`);
  return folder !== undefined;
}

/** A ref that is compared with a path below the working folder means that same path, and otherwise the working folder. */
export function readOperands(names: [string, string], folder: string | undefined): [Operand, Operand] {
  const refs = names.map((given) => isRef(given, folder));
  if (folder !== undefined && !refs.includes(true)) {
    throw new UsageError(`"${folder}" would say where git refs are read, but neither name is one. Leave it out.`);
  }
  const onDisk = names.find((given, index) => !refs[index] && within(process.cwd(), resolve(given)) !== null);
  const refOf = folder ?? onDisk ?? '.';
  const operand = (index: 0 | 1): Operand => ({ given: names[index], refOf: refs[index] ? refOf : null });
  return [operand(0), operand(1)];
}

/** The path to read. The files of a git ref are first written to the folder that `makeFolder` gives. */
export function pathOf({ given, refOf }: Operand, makeFolder: () => string): string {
  if (refOf === null) return given;
  const isFile = existsSync(refOf) && statOf(refOf).isFile();
  const folder = isFile ? dirname(refOf) : refOf;
  const into = makeFolder();
  try {
    writeFolderAtRef(folder, given, into);
  } catch (error) {
    if (!(error instanceof GitRefError)) throw error;
    const lead = isGitRef(folder, given) ? '' : `There is no folder or file "${given}". `;
    throw new UsageError(lead + error.message);
  }
  if (!isFile) return into;
  const file = join(into, basename(refOf));
  if (!existsSync(file)) throw new UsageError(`At "${given}" there was no file "${refOf}". Choose another ref.`);
  return file;
}
