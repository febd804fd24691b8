import { type Change, diffProjects } from '#checks';
import { changesContent } from '#render';
import type { Project } from '#semantics';
import type { LoaderSettings } from '#workspace';
import { changesAsMarkdown } from '../diff/markdown.js';
import { type Operand, pathOf, readOperands } from '../diff/operands.js';
import { heedSignals, withTemporaryFolders } from '../diff/temporary-folders.js';
import { changesAsText } from '../diff/text.js';
import type { Flags } from '../flags.js';
import { holdsNothing, readProject } from '../input.js';
import { jsonParts } from '../output/json.js';
import { print } from '../output/stdout.js';
import { hasColour, say } from '../terminal.js';
import { UsageError } from '../usage-error.js';

interface DiffFlags extends Flags {
  format: 'text' | 'markdown' | 'json';
  source?: boolean;
}

/** After these faults, macros that are there would seem to be added or removed. */
const UNREAD = new Set(['unreadable-file', 'file-too-large', 'binary-file', 'broken-link', 'too-many-files']);

async function read(
  operand: Operand,
  flags: Flags,
  makeFolder: () => string,
  settings: LoaderSettings,
): Promise<Project> {
  const project = await readProject([pathOf(operand, makeFolder)], flags, settings);
  await heedSignals();
  for (const { id, file, message } of project.diagnostics) {
    if (UNREAD.has(id)) say(`specdoc: In "${operand.given}", ${file}: ${message}`);
  }
  return project;
}

function compare(names: [string, string], folder: string | undefined, flags: Flags): Promise<Change[]> {
  const [before, after] = readOperands(names, folder);
  return withTemporaryFolders(async (makeFolder) => {
    const settings = { prefetch: false, shared: new Map() };
    const old = await read(before, flags, makeFolder, settings);
    const now = await read(after, flags, makeFolder, settings);
    const empty = [old.files.length === 0 && before, now.files.length === 0 && after].filter((each) => each !== false);
    if (empty.length === 2) throw new UsageError(holdsNothing(after.refOf ?? after.given));
    for (const { given } of empty) say(`specdoc: ${holdsNothing(given)}`);
    return diffProjects(old, now);
  });
}

export async function diff(old: string, now: string, folder: string | undefined, flags: DiffFlags): Promise<number> {
  const changes = await compare([old, now], folder, flags);
  const withSource = flags.source === true;
  if (flags.format === 'json') await print(jsonParts({ schemaVersion: 1, changes }));
  else if (flags.format === 'markdown') await print([changesAsMarkdown(changesContent(changes), withSource)]);
  else await print(changesAsText(changesContent(changes), { withSource, hasColour: hasColour(process.stdout) }));
  return 0;
}
