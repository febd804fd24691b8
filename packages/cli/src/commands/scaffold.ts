import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeError, formatDiagnostic } from '#semantics';
import type { Flags } from '../flags.js';
import { print } from '../output/stdout.js';
import { type Declared, readDeclared } from '../scaffold/declared.js';
import { toSkeleton } from '../scaffold/skeleton.js';
import { say } from '../terminal.js';
import { UsageError } from '../usage-error.js';

function writeNew(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EEXIST' ? 'it exists already' : describeError(error);
    throw new UsageError(`"${path}" was not written: ${cause}. Give --out the name of a new file.`);
  }
}

export async function scaffold(pages: string[], flags: Flags & { out?: string }): Promise<number> {
  const all: Declared[][] = [];
  for (const page of pages) {
    const { declared, diagnostics } = await readDeclared(page, flags);
    for (const diagnostic of diagnostics) say(formatDiagnostic(diagnostic));
    all.push(declared);
  }
  if (all.flat().length === 0) {
    const names = pages.map((page) => `"${page}"`).join(' or ');
    say(`specdoc: Nothing is declared in ${names}. Write ":::spec-def[move <motor>]" or ".. spec:def:: move <motor>".`);
    return 1;
  }
  const text = toSkeleton(all.flat());
  if (flags.out === undefined) await print([text]);
  else {
    writeNew(flags.out, text);
    say(`Wrote ${flags.out}.`);
  }
  return 0;
}
