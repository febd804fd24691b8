import { indexLines, type ParsedFile, parseMacroFile, type Range } from '#parser';
import type { Project, SourceFile } from '../types.js';
import { readEvals } from './evals.js';
import { createLoadResolver, type LoadResolver } from './loads.js';
import { scanCode } from './mentions.js';
import { meaningOf } from './names.js';
import { toPvUse } from './pvs.js';
import type { Scan } from './scan.js';
import { tokenAt } from './shapes.js';
import { readSites } from './sites.js';
import type { CodeLink, LoadEdge, PvUse } from './types.js';
import { createFiller, type Filler } from './values.js';

/** The links in a file's text: sorted, and never overlapping. */
export function findCodeLinks(project: Project, file: SourceFile): CodeLink[] {
  const parsed = parseMacroFile(file.text);
  const uses = [file, ...file.objects].flatMap((holder) => project.analysis.uses.get(holder) ?? []);
  const definitions = file.objects.map((object): CodeLink => {
    const { kind, name, nameStart } = object;
    const range = { start: nameStart, end: nameStart + name.length };
    return kind === 'cdef' ? { ...range, type: 'chain', name } : { ...range, type: 'definition', object };
  });
  return withoutOverlaps([
    ...definitions,
    ...nameLinks(project, scanCode(parsed), file.path),
    ...[...new Set(uses.flatMap(({ loads }) => loads))].flatMap((load) => fileLinks(parsed, load)),
    ...[...new Set(uses.flatMap(({ pvs }) => pvs))].flatMap((use) => pvLinks(parsed, use)),
  ]);
}

const PROMPT = /^[ \t]*(?:(?:\d+\.\w+)?>+|(?:[A-Z]\w*|spec)>(?= ))/gm;

/** The same for code from prose or a doc comment, where a line may begin with a prompt such as `>` or `12.SPEC>`. */
export function findSnippetLinks(project: Project, text: string): CodeLink[] {
  const parsed = parseMacroFile(text.replace(PROMPT, (prompt) => ' '.repeat(prompt.length)));
  const scan = scanCode(parsed);
  const { macros } = project.analysis.names;
  const heads = parsed.objects.flatMap(({ kind, name, nameStart }): CodeLink[] => {
    const range = { start: nameStart, end: nameStart + name.length };
    if (kind === 'cdef') return lookUpsOf(project).chains.has(name) ? [{ ...range, type: 'chain', name }] : [];
    return (kind === 'def' || kind === 'rdef') && macros.has(name) ? [{ ...range, type: 'macro', name }] : [];
  });
  const { loads, pvs } = readSites(parsed, scan, new Map(), indexLines(parsed.code.text));
  return withoutOverlaps([
    ...heads,
    ...nameLinks(project, scan, ''),
    ...loads.flatMap((site) => fileLinks(parsed, lookUpsOf(project).resolveLoad('', site))),
    ...pvs
      .map((site) => toPvUse('', site, lookUpsOf(project).fill))
      .filter(({ name }) => lookUpsOf(project).pvs.has(name))
      .flatMap((use) => pvLinks(parsed, use)),
  ]);
}

interface LookUps {
  fill: Filler;
  resolveLoad: LoadResolver;
  chains: Set<string>;
  pvs: Set<string>;
}

const lookUps = new WeakMap<Project['analysis'], LookUps>();

function lookUpsOf({ files, analysis }: Project): LookUps {
  const known = lookUps.get(analysis);
  if (known) return known;
  const fill = createFiller(files, analysis.names);
  const made = {
    fill,
    resolveLoad: createLoadResolver(files, fill),
    chains: new Set(analysis.chains.map(({ name }) => name)),
    pvs: new Set(analysis.pvs.map(({ name }) => name)),
  };
  lookUps.set(analysis, made);
  return made;
}

function nameLinks({ analysis }: Project, scan: Scan, file: string): CodeLink[] {
  return scan.mentions.concat(readEvals(scan).mentions).flatMap((mention) => {
    const type = meaningOf(analysis.names, mention, file);
    const { name, start } = mention;
    return type ? [{ start, end: start + name.length, type, name }] : [];
  });
}

/** Past this many tokens an argument is no name of a file or a process variable. */
const MAX_ARGUMENT_TOKENS = 64;

/** The whole argument, and then its strings, for the case that a name in it has a link of its own. */
function partsOf({ code }: ParsedFile, argument: Range): Range[] {
  const first = tokenAt(code, argument.start);
  const last = tokenAt(code, argument.end);
  if (last - first > MAX_ARGUMENT_TOKENS) return [];
  return [argument, ...code.tokens.slice(first, last).filter(({ type }) => type === 'string')];
}

function fileLinks(parsed: ParsedFile, { target, argument }: LoadEdge): CodeLink[] {
  return target ? partsOf(parsed, argument).map(({ start, end }) => ({ start, end, type: 'file', path: target })) : [];
}

function pvLinks(parsed: ParsedFile, { name, argument }: PvUse): CodeLink[] {
  return partsOf(parsed, argument).map(({ start, end }) => ({ start, end, type: 'pv', name }));
}

/** Of two links that overlap, the earlier in the list stays. */
function withoutOverlaps(links: CodeLink[]): CodeLink[] {
  const taken = new Uint8Array(links.reduce((last, { end }) => Math.max(last, end), 0));
  return links
    .filter(({ start, end }) => {
      const isFree = start < end && !taken.subarray(start, end).includes(1);
      if (isFree) taken.fill(1, start, end);
      return isFree;
    })
    .sort((a, b) => a.start - b.start);
}
