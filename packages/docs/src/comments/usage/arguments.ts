import { indexFrom, type ParsedFile, type ParsedObject } from '#parser';
import { type ArgumentRead, eachArgumentRead, type Usage } from '#semantics';

/** A higher number is a price or a typing error. */
const MAX_POSITION = 99;

/** Returns a test of whether an argument belongs to this macro. Each enclosing plain macro removes one escape. */
export function ownedBy(macro: ParsedObject): (read: ArgumentRead) => boolean {
  let least = 0;
  let most = 0;
  for (let owner = macro.owner; owner; owner = owner.owner) {
    most++;
    if (!owner.params && owner.kind !== 'cdef') least++;
  }
  return ({ depth, position }) =>
    depth >= least && depth <= most && (typeof position === 'string' || position <= MAX_POSITION);
}

/** Whether the body has the comment `#$*`, with which a hook accepts and ignores any arguments. */
function swallowsInComment({ comments }: Pick<ParsedFile, 'comments'>, { body }: ParsedObject): boolean {
  const own = body ? comments.slice(indexFrom(comments, body.start), indexFrom(comments, body.end)) : [];
  return own.some(({ text }) => text.trim() === '$*');
}

export function countArguments(parsed: Pick<ParsedFile, 'code' | 'comments'>, macro: ParsedObject): Usage['reads'] {
  const reads = { count: 0, rest: false };
  if (macro.params) return reads;
  const isOwn = ownedBy(macro);
  eachArgumentRead(parsed, macro, (read) => {
    if (!isOwn(read)) return;
    if (read.position === 'all') reads.rest = true;
    else if (read.position !== 'count') reads.count = Math.max(reads.count, read.position);
  });
  reads.rest ||= swallowsInComment(parsed, macro);
  return reads;
}
