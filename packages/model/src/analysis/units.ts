import type { LineIndex, ParsedObject } from '#parser';
import type { SpecObject } from '../types.js';
import { readEvals } from './evals.js';
import { type Mention, type NameUse, type Scan, shorten } from './scan.js';
import type { Uses } from './types.js';

export interface FirstUse extends NameUse {
  line: number;
  /** The use of the same name before it in its unit. */
  earlier: FirstUse | undefined;
}

/** The code of one macro, with the definitions nested in it, or of a file's top level. */
export interface Unit {
  macro: SpecObject | null;
  /** The first of each way in which a name is used, in order. */
  names: FirstUse[];
  computed: Uses['computed'];
}

interface Draft {
  unit: Unit;
  /** The latest use of each name. */
  latest: Map<string, FirstUse>;
  /** That of the macro around it. */
  outer: Draft | undefined;
}

export function toUnits(scan: Scan, macros: Map<ParsedObject | null, SpecObject>, lines: LineIndex): Unit[] {
  const units: Unit[] = [];
  const drafts = new Map<ParsedObject | null, Draft>();
  function addUnit(macro: SpecObject | null, source: ParsedObject | null): void {
    const unit: Unit = { macro, names: [], computed: [] };
    units.push(unit);
    drafts.set(source, { unit, latest: new Map(), outer: source?.owner ? drafts.get(source.owner) : undefined });
  }
  addUnit(null, null);
  macros.forEach(addUnit);
  const evals = readEvals(scan);
  addUses(drafts, inOrder(scan.mentions, evals.mentions), lines);
  for (const { start, end, owner } of inOrder(scan.computed, evals.computed)) {
    const entry = { line: lines.lineAt(start), source: shorten(scan.code.text.slice(start, end)) };
    for (let draft = drafts.get(owner); draft; draft = draft.outer) {
      const last = draft.unit.computed.at(-1);
      if (last?.line !== entry.line || last.source !== entry.source) draft.unit.computed.push(entry);
    }
  }
  return units;
}

/** Past this many different uses of one name, repeats are kept rather than searched for. */
const MAX_SEARCHED = 16;

function addUses(drafts: Map<ParsedObject | null, Draft>, mentions: Mention[], { starts }: LineIndex): void {
  let owner: ParsedObject | null | undefined;
  let innermost: Draft | undefined;
  let line = 1;
  for (let index = 0; index < mentions.length; index++) {
    const mention = mentions[index];
    if (!mention || mention.role === 'named') continue;
    if (mention.owner !== owner) innermost = drafts.get(mention.owner);
    owner = mention.owner;
    while (line < starts.length && (starts[line] ?? 0) <= mention.start) line++;
    const { name, role, head, position } = mention;
    for (let draft = innermost; draft; draft = draft.outer) {
      const earlier = draft.latest.get(name);
      if (earlier && isRepeat(mention, earlier)) continue;
      const use: FirstUse = { name, role, head, position, line, earlier };
      draft.latest.set(name, use);
      draft.unit.names.push(use);
    }
  }
}

function isRepeat({ role, head, position }: NameUse, latest: FirstUse): boolean {
  let use: FirstUse | undefined = latest;
  for (let count = 0; use && count < MAX_SEARCHED; count++, use = use.earlier) {
    if (use.role === role && use.head === head && use.position === position) return true;
  }
  return false;
}

function inOrder<Item extends { start: number }>(sorted: Item[], more: Item[]): Item[] {
  return more.length === 0 ? sorted : sorted.concat(more).sort((a, b) => a.start - b.start);
}
