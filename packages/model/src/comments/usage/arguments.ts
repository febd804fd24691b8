import type { ParsedFile, ParsedObject } from '#parser';
import { indexFrom } from '#parser';
import type { Usage } from '../../types.js';

/** A `$1`, `$*` or `$@` outside the comments. */
export interface Mention {
  start: number;
  /** How many definitions its escapes carry it through. */
  depth: number;
  /** 0 for `$*` and `$@`. */
  position: number;
}

/** A higher number is a price or a typing slip. */
const MAX_POSITION = 99;

export function findMentions({ code: { text }, comments }: ParsedFile): Mention[] {
  const mentions: Mention[] = [];
  let next = 0;
  const pattern = /(\$+)(\d+|[*@])?/y;
  for (let start = text.indexOf('$'); start >= 0; start = text.indexOf('$', pattern.lastIndex)) {
    pattern.lastIndex = start;
    const { 1: dollars = '', 2: what = '' } = pattern.exec(text) ?? [];
    while ((comments[next]?.end ?? Number.POSITIVE_INFINITY) <= start) next++;
    const comment = comments[next];
    // A hook's whole body may be `#$*`, which swallows any arguments.
    if (comment && comment.start < start && (comment.text.length > 8 || comment.text.trim() !== '$*')) continue;
    const position = what === '*' || what === '@' ? 0 : Number(what) || Number.NaN;
    let escapes = dollars.length - 1;
    for (let at = start - 1; text[at] === '\\'; at--) escapes++;
    if (position <= MAX_POSITION) mentions.push({ start, position, depth: Math.floor(Math.log2(escapes + 1)) });
  }
  return mentions;
}

/** The mentions of the macro's own arguments. Each plain macro around it takes one escape away. */
export function ownMentions(macro: ParsedObject, mentions: Mention[]): Mention[] {
  if (!macro.body || macro.params) return [];
  let least = 0;
  let most = 0;
  for (let owner = macro.owner; owner; owner = owner.owner) {
    most++;
    if (!owner.params && owner.kind !== 'cdef') least++;
  }
  return mentions
    .slice(indexFrom(mentions, macro.body.start), indexFrom(mentions, macro.body.end))
    .filter(({ depth }) => depth >= least && depth <= most);
}

export function countArguments(mentions: Mention[]): Usage['reads'] {
  return {
    count: mentions.reduce((count, { position }) => Math.max(count, position), 0),
    rest: mentions.some(({ position }) => position === 0),
  };
}
