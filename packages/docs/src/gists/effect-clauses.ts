// The clauses of a gist that describe effects.
import { type EffectAction, type EffectKind, MOTOR_GROUPS } from '#language';
import { type BareEffect, memberOf, shorten } from '#semantics';
import { clause, type Gist, type GistCode, listOf } from './gist.js';

function only(effects: BareEffect[], kind: EffectKind, ...actions: EffectAction[]): BareEffect[] {
  return effects.filter((effect) => effect.kind === kind && actions.includes(effect.action));
}

/** Whether the text has only placeholders in braces and punctuation, and so gives no information. */
function isBlank(text: string): boolean {
  return /^(?:\{[^{}]*\}|\W)*$/.test(text);
}

function target({ target: code, kind, device }: BareEffect): GistCode {
  return { code: shorten(code), is: kind, name: device };
}

/** The known mnemonics, and a description such as "the given motor" for unknown ones. */
function mnemonics(effects: BareEffect[], noun: 'motor' | 'counter'): (string | GistCode)[] {
  const named = effects.flatMap((effect): string | GistCode | [] => {
    if (effect.isKnown) return target(effect);
    return MOTOR_GROUPS.has(effect.target) ? `the ${effect.target.slice(1, -1)}` : [];
  });
  const given = new Set(effects.filter(({ isOpen }) => isOpen).map(({ target: name }) => name));
  const isSeveral = given.size > 1 || given.has('{$*}');
  if (given.size > 0) return [`the given ${noun}${isSeveral ? 's' : ''}`, ...named];
  return named.length > 0 || effects.length === 0 ? named : [`${noun}s that are chosen at run time`];
}

/** A motor that is scanned is not said to be moved as well. */
export function motionClauses(effects: BareEffect[]): (Gist | null)[] {
  const scans = only(effects, 'motor', 'scan');
  const scanned = new Set(scans.map((effect) => effect.target));
  const moves = only(effects, 'motor', 'move').filter(
    ({ target: name, isKnown }) => !scanned.has(name) && (scans.length === 0 || isKnown || MOTOR_GROUPS.has(name)),
  );
  const clauses = [clause('scans', mnemonics(scans, 'motor'), 4), clause('moves', mnemonics(moves, 'motor'), 4)];
  return moves[0] === effects[0] ? clauses.reverse() : clauses;
}

/** The value of a single write, if it is short and informative. */
function writtenValue(writes: BareEffect[]): Gist {
  const value = writes.length === 1 ? writes[0]?.value : null;
  if (value === '{$1}') return ['its argument'];
  return value && !isBlank(value) && value.length <= 24 ? [{ code: value }] : [];
}

function pvClause(verb: 'writes' | 'reads', effects: BareEffect[]): Gist | null {
  const named = effects.filter((effect) => !isBlank(effect.target));
  if (named.length === 0) return null;
  const value = verb === 'writes' ? writtenValue(effects) : [];
  return [`${verb} `, ...(value.length > 0 ? [...value, ' to '] : []), ...listOf(named.map(target), 2)];
}

/** A device that is not known is left out, and only its command or attribute is named. */
function tangoClause(effects: BareEffect[], verb: string, noun: string): Gist | null {
  const named = effects.filter((effect) => !isBlank(memberOf(effect)));
  if (named.length === 0) return null;
  const items = named.map((effect) => (effect.isKnown ? target(effect) : { code: shorten(memberOf(effect)) }));
  const isSeveral = new Set(items.map(({ code }) => code)).size > 1;
  return clause(`${verb} the device ${noun}${isSeveral ? 's' : ''}`, items);
}

const LINES = [
  ['serial', 'serial line', 'a serial line'],
  ['gpib', 'GPIB address', 'a GPIB device'],
  ['socket', 'the socket', 'a socket'],
] as const;

function lineClauses(effects: BareEffect[], action: 'write' | 'read' | 'set'): (Gist | null)[] {
  return LINES.map(([kind, noun, any]) => {
    const found = only(effects, kind, action);
    const [first] = found;
    if (!first) return null;
    const isOne = found.every(({ device }) => device === first.device);
    const line: Gist = isOne && !isBlank(first.device) ? [`${noun} `, target(first)] : [any];
    if (action !== 'write') return [action === 'read' ? 'reads from ' : 'controls ', ...line];
    const sent = found.flatMap(({ value }) => (value && !isBlank(value) ? [{ code: shorten(value) }] : []));
    return sent.length > 0 ? ['sends ', ...listOf(sent), ' to ', ...line] : ['writes to ', ...line];
  });
}

function shellClause(effects: BareEffect[]): Gist | null {
  const named = effects.filter((effect) => !isBlank(effect.target));
  if (named.length === 0) return effects.length > 0 ? ['runs a shell command'] : null;
  return [
    'runs ',
    ...listOf(
      named.map(({ target: command }) => ({ code: shorten(command) })),
      2,
    ),
    ' in the shell',
  ];
}

function fileClause(effects: BareEffect[]): Gist | null {
  const items = effects.map(({ target: path }) => {
    if (path === '{DATAFILE}') return 'the data file';
    return path === '{PRINTER}' ? 'the printer' : isBlank(path) ? 'a file' : { code: shorten(path) };
  });
  return clause('writes to', items, 2);
}

function promptClause(effects: BareEffect[]): Gist | null {
  const questions = effects.map(({ target: text }) => text.replace(/^[-=*>\s]+|[-:>\s]+$/g, ''));
  const named = questions.filter((text) => !isBlank(text)).map((text) => `“${shorten(text)}”`);
  if (named.length === 0) return effects.length > 0 ? ['asks for input'] : null;
  return clause('asks', named, 2);
}

/** The commands that are sent to instruments. */
export function commandClauses(effects: BareEffect[]): (Gist | null)[] {
  return [
    ...lineClauses(effects, 'write'),
    tangoClause(only(effects, 'tango', 'run'), 'sends', 'command'),
    tangoClause(only(effects, 'tango', 'write'), 'sets', 'attribute'),
  ];
}

/** The other effects that change something, except moves and scans. The most informative comes first. */
export function changeClauses(effects: BareEffect[]): (Gist | null)[] {
  const moved = new Set(only(effects, 'motor', 'move', 'scan').map(({ target: name }) => name));
  const isNamed = ({ isKnown, isOpen }: BareEffect): boolean => isKnown || isOpen;
  const adjusted = only(effects, 'motor', 'set').filter((effect) => isNamed(effect) && !moved.has(effect.target));
  const counted = only(effects, 'counter', 'set').filter(isNamed);
  return [
    pvClause('writes', only(effects, 'pv', 'write')),
    clause('adjusts', mnemonics(adjusted, 'motor')),
    shellClause(only(effects, 'shell', 'run')),
    promptClause(only(effects, 'prompt', 'ask')),
    fileClause(only(effects, 'file', 'write')),
    clause('sets the counts or parameters of', mnemonics(counted, 'counter')),
    clause('computes the position of', mnemonics(only(effects, 'motor', 'assign'), 'motor')),
    ...lineClauses(effects, 'set'),
  ];
}

export function readingClauses(effects: BareEffect[]): (Gist | null)[] {
  const changed = new Set(effects.filter(({ action }) => action !== 'read').map(({ target: name }) => name));
  const known = (kind: EffectKind): GistCode[] =>
    only(effects, kind, 'read')
      .filter(({ isKnown, target: name }) => isKnown && !changed.has(name))
      .map(target);
  return [
    pvClause('reads', only(effects, 'pv', 'read')),
    tangoClause(only(effects, 'tango', 'read'), 'reads', 'attribute'),
    ...lineClauses(effects, 'read'),
    clause('reads', [...known('motor'), ...known('counter')]),
  ];
}

/** For effects whose target is not known at all, where nothing better can be said. */
export function vagueClauses(effects: BareEffect[]): (Gist | null)[] {
  const has = (kind: EffectKind, action: EffectAction): boolean => only(effects, kind, action).length > 0;
  return [
    has('motor', 'set') ? ['adjusts motors'] : null,
    has('counter', 'set') ? ['sets the counts or parameters of counters'] : null,
    has('pv', 'write') ? ['writes a PV that is chosen at run time'] : null,
    has('pv', 'read') ? ['reads a PV that is chosen at run time'] : null,
  ];
}
