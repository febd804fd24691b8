// Which macro each block of tags describes.
import { indexFrom, type ParsedObject } from '#parser';
import type { Commented } from '../readable.js';
import { mentions } from '../text/subject.js';
import { calledName } from '../usage/calls.js';
import type { TagBlock } from './esrf-tags.js';

const MAX_GROUP = 16;

/** The index of the definition below a block, with only declarations and assignments between them; or -1. */
function indexBelow({ comments, isOrphan }: TagBlock, macros: ParsedObject[], { code }: Commented): number {
  const last = comments.at(-1);
  const index = last && !isOrphan ? indexFrom(macros, last.end) : -1;
  const macro = macros[index];
  if (!last || !macro || macro.owner !== last.owner) return -1;
  let at = indexFrom(code.tokens, last.end);
  while (code.tokens[at]?.type === 'newline') at++;
  const first = code.tokens[at];
  if (!first || first.start >= macro.start || first.type === 'keyword') return index;
  return /^\w+(?:\[[^\n]*\])? *=/.test(code.text.slice(first.start, first.start + 80)) ? index : -1;
}

/** The definitions from `index` on that have nothing but white space between them. */
function groupFrom(index: number, macros: ParsedObject[], source: string): ParsedObject[] {
  const group = macros.slice(index, index + 1);
  for (let last = group[0]; last && group.length < MAX_GROUP; last = group.at(-1)) {
    const next = macros[indexFrom(macros, last.end)];
    if (!next || next.owner !== last.owner || source.slice(last.end, next.start).trim()) break;
    group.push(next);
  }
  return group;
}

function namedBy({ sections }: TagBlock): (string | undefined)[] {
  return sections.slice(0, 2).map(({ lines }) => calledName(lines.find(({ words }) => words)?.words ?? ''));
}

/** Pairs a series of consecutive blocks with the series of consecutive definitions below it. */
function pair(stack: TagBlock[], group: ParsedObject[]): [ParsedObject, TagBlock][] {
  const named = group.map(({ name }) => stack.findLast((block) => namedBy(block).includes(name)));
  const last = stack.at(-1);
  const opening = last?.sections.slice(0, 2).flatMap(({ lines }) => lines.slice(0, 2)) ?? [];
  // A later macro shares the block only if the block's opening mentions both macros.
  const isShared = (at: number): boolean => [group[0], group[at]].every((it) => it && mentions(opening, it.name));
  return group.flatMap((macro, at): [ParsedObject, TagBlock][] => {
    const placed = stack.length === group.length ? stack[at] : at === 0 ? last : undefined;
    const block = named[at] ?? (named.includes(placed) ? undefined : placed) ?? (isShared(at) ? last : undefined);
    return block ? [[macro, block]] : [];
  });
}

/** A block describes the definition below it, or else the macro whose body it stands in. */
export function assignBlocks(
  blocks: TagBlock[],
  macros: ParsedObject[],
  parsed: Commented,
): Map<ParsedObject, TagBlock> {
  const assigned = new Map<ParsedObject, TagBlock>();
  const below = blocks.map((block) => indexBelow(block, macros, parsed));
  let stack: TagBlock[] = [];
  for (const [at, block] of blocks.entries()) {
    const index = below[at] ?? -1;
    const last = block.comments.at(-1);
    if (index < 0) {
      const isLastInBody = last?.owner && macros[indexFrom(macros, last.end)]?.owner !== last.owner;
      if (isLastInBody && last.owner && !block.isOrphan && !assigned.has(last.owner)) assigned.set(last.owner, block);
      continue;
    }
    stack.push(block);
    const next = blocks[at + 1]?.comments[0];
    if (next && next.start < (macros[index]?.start ?? 0)) {
      if (below[at + 1] !== index || next.line > (last?.line ?? 0) + 2) stack = [];
      continue;
    }
    for (const [macro, own] of pair(stack.slice(-MAX_GROUP), groupFrom(index, macros, parsed.code.text)))
      if (!assigned.has(macro)) assigned.set(macro, own);
    stack = [];
  }
  return assigned;
}
