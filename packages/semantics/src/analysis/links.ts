import { indexFrom, parseMacroFile, type Range } from '#parser';
import { groupBy } from '#queries';
import { toFileCode } from '../facts/code/file-code.js';
import { type Highlight, readHighlights, unpackHighlights } from '../facts/highlights.js';
import { readLoads } from '../facts/loads.js';
import { type NameUse, type NameUses, readNameUses } from '../facts/name-uses.js';
import { readPvs } from '../facts/pvs.js';
import { isHardware } from '../hardware/all-hardware.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { chainNamed } from './chains.js';
import { toLoadEdge } from './load-targets.js';
import { loadsIn } from './loads.js';
import { meaningOf } from './meanings.js';
import { macroNamed } from './names.js';
import { isUsedPv, pvsIn, toPvUses } from './pvs.js';
import type { CodeLink, LoadEdge, PvUse } from './types.js';

/** The links in a file's text: sorted, and never overlapping. */
export function findCodeLinks(project: Project, file: SourceFile): CodeLink[] {
  const highlights = unpackHighlights(file.facts.highlights);

  const definitions = file.objects.map((object): CodeLink => {
    const { kind, name, nameStart: start } = object;
    const end = start + name.length;
    return kind === 'cdef' ? { start, end, type: 'chain', name } : { start, end, type: 'definition', object };
  });
  return withoutOverlaps([
    ...definitions,
    ...nameLinks(project, file.facts.names, file),
    ...loadsIn(project, file).flatMap((load) => fileLinks(highlights, load)),
    ...pvLinks(highlights, pvsIn(project, file)),
  ]);
}

const PROMPT = /^[ \t]*(?:(?:\d+\.\w+)?>+|(?:[A-Z]\w*|spec)>(?= ))/gm;

/** The same for code from prose or a doc comment, where a line may begin with a prompt such as `>` or `12.SPEC>`. */
export function findSnippetLinks(project: Project, text: string): CodeLink[] {
  const parsed = parseMacroFile(text.replace(PROMPT, (prompt) => ' '.repeat(prompt.length)));
  const code = toFileCode(parsed);
  const highlights = unpackHighlights(readHighlights(parsed));

  const heads = parsed.objects.flatMap(({ kind, name, nameStart }): CodeLink[] => {
    const range = { start: nameStart, end: nameStart + name.length };
    if (kind === 'cdef') return chainNamed(project, name) ? [{ ...range, type: 'chain', name }] : [];
    return (kind === 'def' || kind === 'rdef') && macroNamed(project, name) ? [{ ...range, type: 'macro', name }] : [];
  });
  const pvs = readPvs(code)
    .flatMap((site) => toPvUses(project, '', site))
    .filter(({ name }) => isUsedPv(project, name));
  return withoutOverlaps([
    ...heads,
    ...nameLinks(project, readNameUses(code), undefined),
    ...readLoads(code).flatMap((site) => fileLinks(highlights, toLoadEdge(project, '', site))),
    ...pvLinks(highlights, pvs),
  ]);
}

/** To SPEC a mnemonic is a constant, so it can stand wherever a value can. */
function hardwareKindOf(project: Project, { name, role }: NameUse): 'motor' | 'counter' | undefined {
  if (role !== 'mnemonic' && role !== 'value') return undefined;
  return (['motor', 'counter'] as const).find((kind) => isHardware(project, kind, name));
}

function nameLinks(project: Project, { uses, offsets }: NameUses, file: SourceFile | undefined): CodeLink[] {
  const types = uses.map((use) => meaningOf(project, use, file) ?? hardwareKindOf(project, use));
  const links: CodeLink[] = [];
  for (let index = 0; index < offsets.length; index += 2) {
    const start = offsets[index] ?? 0;
    const use = offsets[index + 1] ?? 0;
    const type = types[use];
    const name = uses[use]?.name;
    if (type && name) links.push({ start, end: start + name.length, type, name });
  }
  return links;
}

/** An argument with more strings, numbers and the like than this is no name of a file or a process variable. */
const MAX_ARGUMENT_PARTS = 64;

/** What may carry an argument's link: the whole of it, or else its strings, where a name in it has a link of its own. */
function partsOf(highlights: Highlight[], argument: Range): Range[] {
  const [first, last] = [indexFrom(highlights, argument.start), indexFrom(highlights, argument.end)];
  if (last - first > MAX_ARGUMENT_PARTS) return [];
  return [argument, ...highlights.slice(first, last).filter(({ kind }) => kind === 'string')];
}

function fileLinks(highlights: Highlight[], { target: path, argument, through }: LoadEdge): CodeLink[] {
  return path && !through
    ? partsOf(highlights, argument).map(({ start, end }) => ({ start, end, type: 'file', path }))
    : [];
}

/** An argument that can name several process variables links to none. */
function pvLinks(highlights: Highlight[], uses: PvUse[]): CodeLink[] {
  return [...groupBy(uses, ({ argument }) => argument.start).values()].flatMap(([use, other]) => {
    if (!use || other || use.through) return [];
    return partsOf(highlights, use.argument).map(({ start, end }) => ({ start, end, type: 'pv', name: use.name }));
  });
}

/** Of two links that overlap, the earlier in the list stays. */
function withoutOverlaps(links: CodeLink[]): CodeLink[] {
  const taken = new Uint8Array(links.reduce((last, { end }) => Math.max(last, end), 0));
  return links
    .filter(({ start, end }) => {
      for (let at = start; at < end; at++) if (taken[at]) return false;
      for (let at = start; at < end; at++) taken[at] = 1;
      return start < end;
    })
    .sort((a, b) => a.start - b.start);
}
