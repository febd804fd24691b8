import { posix } from 'node:path';
import { clipped, describeMacros, type MacroTopic, type RenderContext, shortHash, slugify } from '#render';
import { hardwareOf, type Project } from '#semantics';
import { PROMPT_HELP } from '#workspace';
import type { Files } from '../output/sync.js';
import { INDEX, writePromptMacros } from './prompt-macros.js';
import { toRoff } from './roff.js';
import { oneLine } from './spans.js';
import { toText } from './text.js';

/** SPEC's manual does not say how long a line `getline()` can read, so each field of the index is kept short. */
const MAX_SUMMARY_LENGTH = 100;
const MAX_KEYWORDS_LENGTH = 600;

/** Windows, which the folder may pass through, has no files of these names. */
const DEVICE_NAME = /^(?:aux|con|nul|prn|(?:com|lpt)\d)$/;

/** Always in lower case, so that `Scan` and `scan` keep a file each on a disk that ignores case. */
function fileNameOf(name: string): string {
  const plain = slugify(name).toLowerCase();
  return plain === name && !DEVICE_NAME.test(name) ? name : `${plain}-${shortHash(name)}`;
}

/** What a search looks in. The macro file can lower only A to Z, so a word with other capitals is there both ways. */
function keywordsOf({ name, summary, moves, isHidden }: MacroTopic): string {
  if (isHidden) return '';
  const text = oneLine([name, ...moves, summary].join(' '));
  const lowered = `${text.toLowerCase()} ${text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())}`;
  return clipped([...new Set(lowered.split(' '))].join(' '), MAX_KEYWORDS_LENGTH);
}

function indexLine(topic: MacroTopic): string {
  const summary = clipped(oneLine(topic.summary), MAX_SUMMARY_LENGTH);
  // No field is empty, and a last tab keeps the line feed out of the keywords.
  const fields = [oneLine(topic.name), fileNameOf(topic.name), summary || '-', keywordsOf(topic) || ' '];
  return `${fields.join('\t')}\t\n`;
}

function helpFiles({ name, summary, body }: MacroTopic, manual: string): [string, string][] {
  const path = `${PROMPT_HELP.folder}/${fileNameOf(name)}`;
  const page = { name, section: 'macro', summary: clipped(summary, 160) || 'SPEC macro', manual, body, seeAlso: [] };
  return [
    [path, toRoff(page)],
    [`${path}.txt`, toText(body, { width: 80, colour: false })],
  ];
}

/** The names of the tree's macros, variables, motors and counters, less those of a copy of the exported macro file. */
function namesInUse(project: Project): Set<string> {
  const files = project.files.filter(({ path }) => posix.basename(path) !== PROMPT_HELP.macroFile);
  return new Set([
    ...files.flatMap(({ objects }) => objects.filter(({ kind }) => kind !== 'local').map(({ name }) => name)),
    ...hardwareOf(project).map(({ mnemonic }) => mnemonic),
  ]);
}

/** Help for SPEC's own prompt, and the command that shows it. `folder` is the absolute path that it is written to. */
export function writePromptHelp(
  context: RenderContext,
  title: string,
  folder: string,
): { files: Files; command: string } {
  const topics = describeMacros(context);
  const taken = namesInUse(context.project);
  let command = 'specdoc';
  for (let number = 2; taken.has(command); number++) command = `specdoc${number}`;
  const shortCommand = taken.has('doc') ? null : 'doc';
  const files = new Map([
    [PROMPT_HELP.macroFile, writePromptMacros({ folder, command, shortCommand })],
    [INDEX, topics.map(indexLine).join('')],
    ...topics.flatMap((topic) => helpFiles(topic, title)),
  ]);
  return { files, command: shortCommand ?? command };
}
