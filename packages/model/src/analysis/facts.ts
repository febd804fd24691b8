import { indexFrom, type LineIndex, MAX_NESTING, type ParsedFile, type ParsedObject } from '#parser';
import type { Allowances } from '../allowances.js';
import { isMacroKind, limitSource } from '../objects.js';
import type { SpecObject } from '../types.js';
import { type Assignments, readAssignments } from './assignments.js';
import { readEvals } from './evals.js';
import { scanCode } from './mentions.js';
import { type Mention, type NameUse, type Scan, shorten } from './scan.js';
import { readShape, type Shape } from './shapes.js';
import { readSites, type Sites } from './sites.js';
import type { Uses } from './types.js';

/** The code of one macro, with the definitions nested in it, or of a file's top level. */
export interface Unit {
  macro: SpecObject | null;
  /** The first of each way in which a name is used, in order. */
  names: (NameUse & { line: number })[];
  computed: Uses['computed'];
}

/** What one file tells without the others. */
export interface FileFacts extends Sites {
  values: Assignments['values'];
  /** The source of each variable's first value: its initialiser, or its first assignment at top level. */
  initialValues: Map<SpecObject, string>;
  units: Unit[];
  shapes: Map<SpecObject, Shape>;
  /** The `rdef`s and `cdef`s at top level that stand under a condition. */
  conditional: Set<SpecObject>;
  removals: Scan['removals'];
}

/** What the analyses need of one file. `objects[i]` is made from `parsed.objects[i]`. */
export function readFacts(parsed: ParsedFile, objects: SpecObject[], allowances: Allowances): FileFacts {
  const scan = scanCode(parsed);
  const macros = new Map<ParsedObject | null, SpecObject>();
  const shapes = new Map<SpecObject, Shape>();
  const conditional = new Set<SpecObject>();
  parsed.objects.forEach((source, index) => {
    const object = objects[index];
    if (!object || !isMacroKind(source.kind)) return;
    macros.set(source, object);
    shapes.set(object, readShape(scan, source));
    // A `def` takes effect as it is read, even under a false condition.
    const mayBeSkipped = source.kind !== 'def' && !source.owner;
    if (mayBeSkipped && scan.blocks[indexFrom(scan.code.tokens, source.start)]?.isConditional) conditional.add(object);
  });
  const sites = readSites(parsed, scan, macros);
  // The arguments of a call hold those of every call nested in it.
  for (const { line, name, code, key, flags } of sites.chainCalls) {
    for (const argument of [name, code, key, flags]) {
      if (argument) argument.source = limitSource(argument.source, line, allowances);
    }
  }
  const { values, firstValues } = readAssignments(parsed, scan);
  const initialValues = new Map<SpecObject, string>();
  for (const object of objects) {
    const assigned =
      shapes.has(object) || (object.owner && object.kind === 'local') ? '' : firstValues.get(object.name);
    const value = object.value ?? (assigned && limitSource(assigned, object.line, allowances));
    if (value) initialValues.set(object, value);
  }
  return {
    units: toUnits(scan, macros, parsed.lines),
    shapes,
    conditional,
    removals: scan.removals,
    ...sites,
    values,
    initialValues,
  };
}

/** A macro and those around it, or else the top level. */
export function holdersOf<Macro extends { owner: Macro | null }>(macro: Macro | null): (Macro | null)[] {
  const holders = [macro];
  for (let holder = macro?.owner; holder && holders.length <= MAX_NESTING; holder = holder.owner) holders.push(holder);
  return holders;
}

interface Draft {
  unit: Unit;
  /** The different uses of each name. */
  seen: Map<string, NameUse[]>;
}

function toUnits(scan: Scan, macros: Map<ParsedObject | null, SpecObject>, lines: LineIndex): Unit[] {
  const drafts = new Map<ParsedObject | null, Draft>();
  for (const source of [null, ...macros.keys()]) {
    drafts.set(source, { unit: { macro: macros.get(source) ?? null, names: [], computed: [] }, seen: new Map() });
  }
  const evals = readEvals(scan);
  let owner: ParsedObject | null | undefined;
  let holders: (Draft | undefined)[] = [];
  inOrder(scan.mentions, evals.mentions).forEach((mention) => {
    if (mention.role === 'named') return;
    if (mention.owner !== owner) holders = holdersOf(mention.owner).map((holder) => drafts.get(holder));
    owner = mention.owner;
    for (let index = 0; index < holders.length; index++) addUse(holders[index], mention, lines);
  });
  for (const { start, end, owner } of inOrder(scan.computed, evals.computed)) {
    const entry = { line: lines.lineAt(start), source: shorten(scan.code.text.slice(start, end)) };
    for (const holder of holdersOf(owner)) {
      const computed = drafts.get(holder)?.unit.computed;
      const last = computed?.at(-1);
      if (last?.line !== entry.line || last.source !== entry.source) computed?.push(entry);
    }
  }
  return [...drafts.values()].map(({ unit }) => unit);
}

/** Past this many different uses of one name, repeats are kept rather than searched for. */
const MAX_REMEMBERED = 16;

function addUse(draft: Draft | undefined, mention: Mention, lines: LineIndex): void {
  const seen = draft?.seen.get(mention.name);
  if (!draft || (seen && hasUse(seen, mention))) return;
  const { name, role, head, position, start } = mention;
  if (!seen) draft.seen.set(name, [mention]);
  else if (seen.length < MAX_REMEMBERED) seen.push(mention);
  draft.unit.names.push({ name, role, head, position, line: lines.lineAt(start) });
}

function hasUse(uses: NameUse[], { role, head, position }: NameUse): boolean {
  for (let index = 0; index < uses.length; index++) {
    const use = uses[index];
    if (use?.role === role && use.head === head && use.position === position) return true;
  }
  return false;
}

function inOrder<Item extends { start: number }>(sorted: Item[], more: Item[]): Item[] {
  return more.length === 0 ? sorted : sorted.concat(more).sort((a, b) => a.start - b.start);
}
