import type { Code, Token } from '#parser';

/** A stretch of tokens: a bracket, a macro body, or the statement that an `if`, `else` or loop governs. */
export interface Block {
  kind: 'file' | 'body' | 'brace' | 'group' | 'branch' | 'loop';
  /** Token indexes. */
  start: number;
  end: number;
  parent: Block | null;
  /** Where the innermost bracket or body ends, and whether it is a `(` or a `[`. */
  bracketEnd: number;
  inGroup: boolean;
  /** Where a `local` declared here ends. */
  scopeEnd: number;
  /** The start of the innermost body; -1 at top level. */
  body: number;
  isConditional: boolean;
}

export interface Layout {
  /** For each token, the block that holds it. A bracket lies outside the block that it delimits. */
  blocks: Block[];
  /** 1 for each token that begins a statement. */
  starts: Uint8Array;
}

const GUARDS = new Map<string, Block['kind']>([
  ['if', 'branch'],
  ['else', 'branch'],
  ['for', 'loop'],
  ['while', 'loop'],
]);

function isGuard({ kind }: Block): boolean {
  return kind === 'branch' || kind === 'loop';
}

function bracketKind({ type, text }: Token): Block['kind'] {
  if (type === 'open') return 'body';
  return text === '{' ? 'brace' : 'group';
}

function open(parent: Block, kind: Block['kind'], start: number, end: number): Block {
  const guards = kind === 'branch' || kind === 'loop';
  return {
    kind,
    start,
    end,
    parent,
    bracketEnd: end,
    inGroup: guards ? parent.inGroup : kind === 'group',
    scopeEnd: guards || kind === 'group' ? parent.scopeEnd : end,
    body: kind === 'body' ? start : parent.body,
    isConditional: guards || parent.isConditional,
  };
}

function closeGuards(from: Block, index: number): Block {
  let block = from;
  for (; block.parent && isGuard(block); block = block.parent) block.end = index;
  return block;
}

export function readLayout({ tokens, partners }: Code): Layout {
  const end = tokens.length;
  const starts = new Uint8Array(end);
  const blocks: Block[] = [];
  let block: Block = {
    kind: 'file',
    start: -1,
    end,
    parent: null,
    bracketEnd: end,
    inGroup: false,
    scopeEnd: end,
    body: -1,
    isConditional: false,
  };
  let isFresh = true;
  for (let index = 0; index < end; index++) {
    const token = tokens[index];
    if (!token) break;
    const { type, text } = token;
    if (index === block.bracketEnd) {
      const closed = block.kind === 'group' ? block : closeGuards(block, index);
      block = closed.parent ?? closed;
      if (closed.kind === 'brace') block = closeGuards(block, index);
      const endsCondition = closed.kind === 'group' && isGuard(block) && block.start === closed.start - 1;
      isFresh = closed.kind === 'brace' || endsCondition;
      blocks.push(block);
      continue;
    }
    blocks.push(block);
    if (type === 'name' || type === 'number' || type === 'string') {
      if (isFresh) starts[index] = 1;
      isFresh = false;
      continue;
    }
    if (type === 'newline' || (type === 'punctuation' && text === ';')) {
      if (block.inGroup) continue;
      // The statement that a condition governs may stand on the next line.
      if (block.isConditional && (!isFresh || text === ';')) block = closeGuards(block, index);
      isFresh = true;
      continue;
    }
    if (isFresh) starts[index] = 1;
    const partner = partners[index] ?? -1;
    const guard = type === 'keyword' ? GUARDS.get(text) : undefined;
    if (guard) block = open(block, guard, index, block.bracketEnd);
    else if (partner > index) block = open(block, bracketKind(token), index, partner);
    isFresh = type === 'punctuation' ? text === '{' || text === '}' : type === 'open' || (!!guard && text === 'else');
  }
  return { blocks, starts };
}
