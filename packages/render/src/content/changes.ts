// What a report of the changes between two trees says, for the terminal, a merge request and the site.
import type { BrokenCall, Change } from '#checks';
import { compareText, groupBy } from '#queries';
import { ENGLISH } from '../language.js';
import { counted } from '../words.js';
import {
  type ChangeEntry,
  type ChangePhrase,
  describeMacro,
  effectPhrases,
  fileOf,
  firstOf,
  joined,
  nameOf,
  usagePhrases,
} from './change-phrases.js';
import { kindOf, summaryOf } from './change-summary.js';

/** From the most pressing. */
const SECTIONS = [
  'breaks',
  'removed',
  'renamed',
  'usage',
  'effects',
  'effects-through-calls',
  'code',
  'added',
  'moved',
  'docs',
  'copies',
] as const;

export type ChangeSectionId = (typeof SECTIONS)[number];

export interface ChangeSection {
  id: ChangeSectionId;
  title: string;
  entries: ChangeEntry[];
}

export interface ChangesContent {
  /** A sentence or two that count the changes, or say that there is none. */
  summary: string;
  /** From the most pressing. None is empty. */
  sections: ChangeSection[];
}

/** How many copies are named, and how many of their files in one folder. */
const MAX_NAMES = 12;
const MAX_FILES = 5;

const entry = (head: ChangePhrase, lines: ChangePhrase[] = []): ChangeEntry => ({ head, lines, differences: [] });
const pathOf = (change: Change): string => (change.new ?? change.old)?.file ?? '';
const ownFile = (change: Change): ChangePhrase => fileOf(change, change.new ? 'new' : 'old');
const isFile = ({ kind }: Change): boolean => kind === 'file' || kind === 'batch';

/** One line with the first few names, each once; none if there are only files. */
function someMacros(changes: Change[]): ChangePhrase[] {
  const macros = [...new Map(changes.filter((each) => !isFile(each)).map((each) => [each.name, each])).values()];
  const names = macros.map((each) => nameOf(each));
  return names.length > 0 ? [firstOf(names, MAX_NAMES)] : [];
}

function brokenCallPhrase({ file, line, macro, code, through }: BrokenCall): ChangePhrase {
  return [
    { code: `${file}:${line}`, at: { side: 'new', file, line, anchor: null } },
    ...(macro ? [', in ', { code: macro }] : []),
    ...(through ? [', through ', { code: through }] : []),
    ': ',
    { code },
  ];
}

function causeOf(change: Change): ChangeEntry {
  if (change.change === 'usage') return entry([...nameOf(change), ' is called differently'], usagePhrases(change));
  if (change.change === 'renamed') return entry([{ code: change.oldName }, ' is now ', ...nameOf(change)]);
  if (change.change === 'moved') return entry([...fileOf(change, 'old'), ' is now ', ...fileOf(change, 'new')]);
  return entry([...nameOf(change), change.new ? ' is new' : ' is removed']);
}

function breakEntries(changes: Change[]): ChangeEntry[] {
  const breaksBatch = ({ breaks }: Change): number => Number(breaks.some(({ inBatchFile }) => inBatchFile));
  return changes
    .filter(({ breaks }) => breaks.length > 0)
    .sort((a, b) => breaksBatch(b) - breaksBatch(a))
    .map((change) => {
      const { head, lines } = causeOf(change);
      return entry(head, [...lines, ...change.breaks.map(brokenCallPhrase)]);
    });
}

function byFile(changes: Change[]): Change[][] {
  const inOrder = changes.toSorted((a, b) => compareText(pathOf(a), pathOf(b)));
  return [...groupBy(inOrder, pathOf).values()];
}

function loneFileHead(changes: Change[]): ChangePhrase {
  const [first] = changes;
  if (!first) return [];
  const isWhole = 'withFile' in first && first.withFile;
  const noun = changes.some(({ kind }) => kind === 'batch') ? 'The batch file ' : 'The file ';
  return [isWhole ? noun : first.new ? 'In ' : 'From ', ...ownFile(first)];
}

function removedEntry(changes: Change[]): ChangeEntry {
  const macros = changes.filter((change) => !isFile(change));
  return entry(loneFileHead(changes), macros.length > 0 ? [joined(macros.map((each) => nameOf(each)))] : []);
}

function addedEntry(changes: Change[]): ChangeEntry {
  const lines = changes.flatMap((change): ChangePhrase[] => {
    if (change.change !== 'added' || isFile(change)) return [];
    return [[...nameOf(change, change.usage[0]), ...(change.summary ? [': ', { quote: change.summary }] : [])]];
  });
  return entry(loneFileHead(changes), lines);
}

/** A folder of backups may hold hundreds of files, so many files below one top folder share an entry. */
function copiesEntries(changes: Change[]): ChangeEntry[] {
  const topFolderOf = (change: Change): string => /^.*?\//.exec(pathOf(change))?.[0] ?? '';
  return [...groupBy(changes, (each) => `${each.change} ${topFolderOf(each)}`).values()].flatMap((inFolder) => {
    const files = byFile(inFolder);
    const folder = inFolder[0] && topFolderOf(inFolder[0]);
    const lead = inFolder[0]?.new ? 'Added in ' : 'Removed from ';
    if (!folder || files.length <= MAX_FILES) {
      return files.map((copies) => entry([lead, ...copies.slice(0, 1).flatMap(ownFile)], someMacros(copies)));
    }
    return entry([`${lead}${counted(files.length, 'file')} below `, { code: folder }], someMacros(inFolder));
  });
}

function movedEntries(changes: Change[]): ChangeEntry[] {
  const keyOf = ({ old, new: now }: Change): string => JSON.stringify([old?.file, now?.file]);
  return [...groupBy(changes, keyOf).values()].flatMap((moved) => {
    const [first] = moved;
    if (first?.change !== 'moved') return [];
    const [from, to] = [fileOf(first, 'old'), fileOf(first, 'new')];
    if (first.withFile) return entry(['The file ', ...from, ' is now ', ...to]);
    return entry(['From ', ...from, ' to ', ...to], [joined(moved.map((each) => nameOf(each)))]);
  });
}

/** One change of a macro that many call has the same effect on all of them, so they share an entry. */
function sharedEffectEntries(changes: Change[]): ChangeEntry[] {
  const namesakes = groupBy(changes, ({ name }) => name);
  const labelOf = (change: Change): ChangePhrase =>
    namesakes.get(change.name)?.length === 1 ? nameOf(change) : [...nameOf(change), ' in ', ...ownFile(change)];
  const batchFirst = changes.toSorted((a, b) => Number(b.kind === 'batch') - Number(a.kind === 'batch'));
  return [...groupBy(batchFirst, (change) => JSON.stringify(effectPhrases(change))).values()].map((same) =>
    entry(joined(same.map(labelOf)), same.slice(0, 1).flatMap(effectPhrases)),
  );
}

/** The section of a macro that is in both trees: that of its most pressing change. */
function sectionOf(changes: Change[]): ChangeSectionId {
  const has = (kind: Change['change']): boolean => changes.some(({ change }) => change === kind);
  if (has('renamed')) return 'renamed';
  if (has('usage')) return 'usage';
  if (has('code')) return has('effects') ? 'effects' : 'code';
  return has('docs') ? 'docs' : has('effects') ? 'effects-through-calls' : 'moved';
}

/** The summary and the titles are in the language of `words`. The entries are derived from the code, and in English. */
export function changesContent(all: Change[], words = ENGLISH): ChangesContent {
  const changes = all.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden));
  const lone = groupBy(changes, kindOf);
  const inBoth = changes.filter((change) => change.old && change.new);
  const macros = groupBy(groupBy(inBoth, (change) => JSON.stringify([change.kind, change.new])).values(), sectionOf);
  const described = (id: ChangeSectionId): ChangeEntry[] => macros.get(id)?.map(describeMacro) ?? [];
  const onlyThroughCalls = [...(macros.get('effects-through-calls') ?? []), ...(macros.get('docs') ?? [])].flat();
  const entries: Record<ChangeSectionId, ChangeEntry[]> = {
    breaks: breakEntries(changes),
    removed: byFile(lone.get('removed') ?? []).map(removedEntry),
    renamed: described('renamed'),
    usage: described('usage'),
    effects: described('effects'),
    'effects-through-calls': sharedEffectEntries(onlyThroughCalls.filter(({ change }) => change === 'effects')),
    code: described('code'),
    added: byFile(lone.get('added') ?? []).map(addedEntry),
    moved: movedEntries(lone.get('moved') ?? []),
    docs: macros.get('docs')?.map((own) => describeMacro(own.filter(({ change }) => change === 'docs'))) ?? [],
    copies: copiesEntries(lone.get('copies') ?? []),
  };
  const sections = SECTIONS.map((id) => ({ id, title: words.say(`changes.section.${id}`), entries: entries[id] }));
  return { summary: summaryOf(changes, words), sections: sections.filter((section) => section.entries.length > 0) };
}
