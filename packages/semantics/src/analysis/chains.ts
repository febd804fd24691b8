import { compareNames, compareText, groupBy } from '#queries';
import { toDiagnostic } from '../diagnostics/diagnostics.js';
import type { ChainSite } from '../facts/chain-calls.js';
import type { Diagnostic } from '../model/types.js';
import type { ConstantResolver } from './constants.js';
import type { Chain, ChainEdit } from './types.js';

const FRONT = 0x10;
const BACK = 0x20;
export const WHILE_MOTOR = 'only while the key is an enabled motor';
const FLAG_WORDS: [bit: number, words: string][] = [
  [FRONT, 'at the front'],
  [BACK, 'at the end'],
  [0x01, WHILE_MOTOR],
  [0x02, 'only while the key is an enabled counter'],
];
const CHANGES = ['delete', 'disable', 'enable'] as const;

type Flags = number | (typeof CHANGES)[number];

/** Null where only a run can tell. */
function readFlags({ flags }: ChainSite, { fill }: ConstantResolver): Flags | null {
  let bits = 0;
  for (const term of flags?.terms ?? []) {
    const { text, isKnown } = fill(term);
    if (!isKnown) return null;
    const change = CHANGES.find((word) => word === text);
    if (change) return change;
    bits |= Number.parseInt(text, /^\s*0x/i.test(text) ? 16 : 10);
  }
  return bits;
}

export function toChainEdit(file: string, site: ChainSite, constants: ConstantResolver): ChainEdit {
  const { fill } = constants;
  const { line, column, macro, object } = site;
  const name = fill(site.name.template);
  const key = fill(site.key?.template ?? []);
  const hasKey = key.text !== '';
  const flags = hasKey ? readFlags(site, constants) : 0;
  const bits = typeof flags === 'number' ? flags : 0;
  const code = site.code?.literal ?? site.code?.source ?? '';

  const computed: ChainEdit['computed'] = {};
  if (!name.isKnown) computed.chain = site.name.source;
  if (site.code?.literal === null) computed.code = code;
  if (!key.isKnown) computed.key = site.key?.source;
  if (flags === null) computed.flags = site.flags?.source;

  const addition = hasKey || code !== '' ? 'add' : 'declare';
  const outerSection = bits & FRONT ? 'front' : 'back';
  return {
    file,
    line,
    column,
    macro,
    chain: name.isKnown ? name.text : null,
    action: typeof flags === 'string' ? flags : addition,
    key: hasKey && key.isKnown ? key.text : null,
    keyPattern: key.isKnown ? null : { text: key.text, prefix: key.prefix, suffix: key.suffix },
    section: bits & (FRONT | BACK) ? outerSection : 'middle',
    flags: FLAG_WORDS.filter(([bit]) => bits & bit).map(([, words]) => words),
    code,
    computed,
    object,
  };
}

/** A computed key cannot be sorted, so its piece follows the others of its section. */
function rankOf({ section, key, keyPattern }: ChainEdit): number {
  if (key === null && keyPattern === null) return 4;
  return { front: 0, middle: 2, back: 5 }[section] + Number(key === null);
}

function keyOf({ key, keyPattern }: ChainEdit): string {
  return key ?? keyPattern?.text ?? '';
}

/** A call with an empty name is listed under each chain that has its key, up to this many times in all. */
const MAX_REPEATS = 100_000;

function tooManyRepeats({ file, line, column }: ChainEdit): Diagnostic {
  const message =
    'So many calls act on every chain that they are not listed under all. Name the chains that they mean.';
  return toDiagnostic({ id: 'too-much-repetition', file, line, column, message });
}

/** `edits` are in the order of reading, which is the order of the pieces that have no key. */
export function toChains(edits: ChainEdit[], diagnostics: Diagnostic[]): Chain[] {
  const byChain = groupBy(edits, ({ chain }) => chain);
  const everywhere = groupBy(byChain.get('')?.filter(({ action }) => action !== 'add') ?? [], keyOf);
  everywhere.delete('');
  const order = new Map(edits.map((edit, index) => [edit, index]));
  let repeats = MAX_REPEATS;
  function actingOn(key: string): ChainEdit[] {
    const found = everywhere.get(key) ?? [];
    if (repeats < 0) return [];
    repeats -= found.length;
    if (repeats < 0 && found[0]) diagnostics.push(tooManyRepeats(found[0]));
    return found;
  }
  const chains: Chain[] = [];
  for (const [name, own] of byChain) {
    if (!name) continue;
    const pieces = own
      .filter(({ action }) => action === 'add')
      .sort((a, b) => rankOf(a) - rankOf(b) || compareText(keyOf(a), keyOf(b)));
    const changes = own
      .filter(({ action }) => action !== 'add')
      .concat([...new Set(pieces.map(keyOf))].flatMap(actingOn))
      .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    chains.push({ name, pieces, changes });
  }
  return chains.sort((a, b) => compareNames(a.name, b.name));
}
