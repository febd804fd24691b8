import { indexLines, type LineIndex, MAX_NESTING, type ParsedFile, type ParsedObject } from '#parser';
import type { SpecObject } from '../types.js';
import { type Assignments, readAssignments } from './assignments.js';
import { readEvals } from './evals.js';
import { scanCode } from './mentions.js';
import { type Mention, type NameUse, type Scan, shorten } from './scan.js';
import { readShape, type Shape, tokenAt } from './shapes.js';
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
export interface FileFacts extends Sites, Assignments {
  units: Unit[];
  shapes: Map<SpecObject, Shape>;
  /** The `rdef`s and `cdef`s at top level that stand under a condition. */
  conditional: Set<SpecObject>;
  removals: Scan['removals'];
}

/** What the analyses need of one file. `objects[i]` is made from `parsed.objects[i]`. */
export function readFacts(parsed: ParsedFile, objects: SpecObject[], _kind: 'macro' | 'batch'): FileFacts {
  const scan = scanCode(parsed);
  const lines = indexLines(parsed.code.text);
  const macros = new Map<ParsedObject | null, SpecObject>();
  const shapes = new Map<SpecObject, Shape>();
  const conditional = new Set<SpecObject>();
  parsed.objects.forEach((source, index) => {
    const object = objects[index];
    if (!object || (source.kind !== 'def' && source.kind !== 'rdef' && source.kind !== 'cdef')) return;
    macros.set(source, object);
    shapes.set(object, readShape(scan, source));
    // A `def` takes effect as it is read, even under a false condition.
    const mayBeSkipped = source.kind !== 'def' && !source.owner;
    if (mayBeSkipped && scan.blocks[tokenAt(scan.code, source.start)]?.isConditional) conditional.add(object);
  });
  return {
    units: toUnits(scan, macros, lines),
    shapes,
    conditional,
    removals: scan.removals,
    ...readSites(parsed, scan, macros, lines),
    ...readAssignments(parsed, scan),
  };
}

/** Visits a macro and those around it, or else the top level. */
export function forEachHolder<Macro extends { owner: Macro | null }>(
  macro: Macro | null,
  visit: (holder: Macro | null) => void,
): void {
  visit(macro);
  let depth = 0;
  for (let holder = macro?.owner; holder && depth++ < MAX_NESTING; holder = holder.owner) visit(holder);
}

function toUnits(scan: Scan, macros: Map<ParsedObject | null, SpecObject>, lines: LineIndex): Unit[] {
  const units = new Map<ParsedObject | null, Unit & { seen: Map<string, Mention[]> }>();
  for (const source of [null, ...macros.keys()]) {
    units.set(source, { macro: macros.get(source) ?? null, names: [], computed: [], seen: new Map() });
  }
  const evals = readEvals(scan);
  for (const mention of inOrder(scan.mentions, evals.mentions)) {
    const { name, role, head, position } = mention;
    if (role === 'named') continue;
    forEachHolder(mention.owner, (holder) => {
      const unit = units.get(holder);
      const seen = unit?.seen.get(name);
      if (!unit || seen?.some((other) => isSameUse(other, mention))) return;
      if (!seen) unit.seen.set(name, [mention]);
      else if (seen.length < MAX_REMEMBERED) seen.push(mention);
      unit.names.push({ name, role, head, position, line: lines.lineAt(mention.start) });
    });
  }
  for (const { start, end, owner } of inOrder(scan.computed, evals.computed)) {
    const entry = { line: lines.lineAt(start), source: shorten(scan.code.text.slice(start, end)) };
    forEachHolder(owner, (holder) => {
      const computed = units.get(holder)?.computed;
      const last = computed?.at(-1);
      if (last?.line !== entry.line || last.source !== entry.source) computed?.push(entry);
    });
  }
  return [...units.values()].map(({ macro, names, computed }) => ({ macro, names, computed }));
}

/** Past this many different uses of one name, repeats are kept rather than searched for. */
const MAX_REMEMBERED = 16;

function isSameUse(a: NameUse, b: NameUse): boolean {
  return a.role === b.role && a.head === b.head && a.position === b.position;
}

function inOrder<Item extends { start: number }>(sorted: Item[], more: Item[]): Item[] {
  return more.length === 0 ? sorted : sorted.concat(more).sort((a, b) => a.start - b.start);
}
