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
  const own: Mention[] = [];
  for (let at = indexFrom(mentions, macro.body.start); at < mentions.length; at++) {
    const mention = mentions[at];
    if (!mention || mention.start >= macro.body.end) break;
    if (mention.depth >= least && mention.depth <= most) own.push(mention);
  }
  return own;
}

export function countArguments(mentions: Mention[]): Usage['reads'] {
  const reads = { count: 0, rest: false };
  for (const { position } of mentions) {
    reads.count = Math.max(reads.count, position);
    reads.rest ||= position === 0;
  }
  return reads;
}
