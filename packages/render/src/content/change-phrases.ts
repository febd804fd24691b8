// The words for one macro's changes.
import type { Change, ChangedEffect, ChangePlace, Hunk } from '#checks';
import { groupBy } from '#queries';
import { clipped, counted } from '../words.js';

/** Where a name in a report leads: a macro's entry if there is an `anchor`, and otherwise a line of a file. */
export interface ChangeTarget extends ChangePlace {
  side: 'old' | 'new';
}

/** A line of a report. A string is specdoc's own words; `code` and `quote` come from the user's files. */
export type ChangePhrase = (string | { code: string; at?: ChangeTarget } | { quote: string })[];

export interface ChangeEntry {
  head: ChangePhrase;
  lines: ChangePhrase[];
  /** The changed lines themselves, which an output may fold or leave out. */
  differences: { of: 'code' | 'docs'; label: string; hunks: Hunk[] }[];
}

const MAX_MOTORS = 40;
const MAX_TARGETS = 8;
const MAX_CALLEES = 3;
const MAX_TARGET_LENGTH = 100;

export function joined(phrases: ChangePhrase[], separator = ', '): ChangePhrase {
  return phrases.flatMap((phrase, index) => (index > 0 ? [separator, ...phrase] : phrase));
}

export function firstOf(phrases: ChangePhrase[], count: number): ChangePhrase {
  const more = phrases.length - count;
  return [...joined(phrases.slice(0, count)), ...(more > 0 ? [` and ${more.toLocaleString('en')} more`] : [])];
}

/** `label` stands in the place of its name. */
export function nameOf(change: Change, label = change.name): ChangePhrase {
  const place = change.new ?? change.old;
  const name = { code: label, at: place ? ({ side: change.new ? 'new' : 'old', ...place } as const) : undefined };
  if (change.kind !== 'cdef') return [name];
  return change.key ? [name, ' (piece ', { code: change.key }, ')'] : [name, ' (a piece)'];
}

export function fileOf(change: Change, side: ChangeTarget['side']): ChangePhrase {
  const file = change[side]?.file ?? '';
  return [{ code: file, at: { side, file, line: 1, anchor: null } }];
}

export function usagePhrases(change: Change): ChangePhrase[] {
  if (change.change !== 'usage') return [];
  const calls = (lines: string[]): ChangePhrase =>
    joined(
      lines.map((code) => [{ code }]),
      ' or ',
    );
  const [old, now] = [change.oldUsage, change.newUsage];
  if (old.join('\n') === now.join('\n'))
    return [['It accepts other arguments, though its usage is still ', ...calls(now)]];
  return [
    ['Old usage: ', ...calls(old)],
    ['New usage: ', ...calls(now)],
  ];
}

const VERBS: Record<ChangedEffect['action'], string> = {
  move: 'moves',
  scan: 'scans',
  set: 'sets',
  assign: 'assigns',
  read: 'reads',
  write: 'writes',
  run: 'runs',
  ask: 'asks',
};

/** In the order in which they are told. */
const NOUNS: Record<ChangedEffect['kind'], string> = {
  motor: 'motor',
  pv: 'PV',
  tango: 'device',
  counter: 'counter',
  serial: 'serial line',
  gpib: 'GPIB device',
  socket: 'socket',
  prompt: 'question',
  shell: 'shell command',
  file: 'file',
};

/** For each kind and action, one line for what the code does itself and one for what it does through calls. */
function effectLines(lead: string, effects: ChangedEffect[]): ChangePhrase[] {
  const order = Object.keys(NOUNS);
  const sorted = effects.toSorted((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
  const groups = groupBy(sorted, ({ kind, action, through }) => `${kind} ${action} ${through.length > 0}`);
  return [...groups.values()].flatMap((same) =>
    same.slice(0, 1).map(({ kind, action }) => {
      const targets = same.map(({ target }) => [{ code: clipped(target, MAX_TARGET_LENGTH) || '…' }]);
      const callees = [...new Set(same.flatMap(({ through }) => through.slice(0, 1)))].map((code) => [{ code }]);
      return [
        `${lead} ${VERBS[action]} the ${NOUNS[kind]}${same.length > 1 ? 's' : ''} `,
        ...firstOf(targets, kind === 'motor' ? MAX_MOTORS : MAX_TARGETS),
        ...(callees.length > 0 ? [', through ', ...firstOf(callees, MAX_CALLEES)] : []),
      ];
    }),
  );
}

export function effectPhrases(change: Change): ChangePhrase[] {
  return change.change === 'effects'
    ? [...effectLines('Now', change.gained), ...effectLines('No longer', change.lost)]
    : [];
}

function differencesOf(change: Change): ChangeEntry['differences'] {
  if (change.change !== 'code' && change.change !== 'docs') return [];
  const marks = groupBy(
    change.hunks.flatMap(({ lines }) => lines),
    ({ mark }) => mark,
  );
  const [added = 0, removed = 0] = [marks.get('+')?.length, marks.get('-')?.length];
  const noun = change.change === 'code' ? 'line' : 'sentence';
  const counts = [
    ...(added > 0 ? [`${counted(added, noun)} added`] : []),
    ...(removed > 0 ? [`${added > 0 ? removed.toLocaleString('en') : counted(removed, noun)} removed`] : []),
  ];
  return [
    {
      of: change.change,
      label: `${change.change === 'code' ? 'Code' : 'Docs'}: ${counts.join(', ')}`,
      hunks: change.hunks,
    },
  ];
}

function headOf(change: Change): ChangePhrase {
  if (change.kind === 'batch') return ['The batch file ', ...nameOf(change)];
  if (change.kind === 'file') return [...nameOf(change), ', outside its macros'];
  const { file = '', line = 1 } = change.new ?? {};
  return [...nameOf(change), ' in ', { code: `${file}:${line}`, at: { side: 'new', file, line, anchor: null } }];
}

function phrasesOf(change: Change): ChangePhrase[] {
  if (change.change === 'renamed') return [['Old name: ', { code: change.oldName }]];
  if (change.change === 'moved') return [['Moved from ', ...fileOf(change, 'old')]];
  return [...usagePhrases(change), ...effectPhrases(change)];
}

/** All the changes of one macro, or one file, that both trees have. */
export function describeMacro(changes: Change[]): ChangeEntry {
  return {
    head: changes.slice(0, 1).flatMap(headOf),
    lines: changes.flatMap(phrasesOf),
    differences: changes.flatMap(differencesOf),
  };
}
