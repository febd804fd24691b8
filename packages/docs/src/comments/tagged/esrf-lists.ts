import type { Block, DefinitionItem } from '#rst';
import { collapse } from '../../markup/white-space.js';
import { alignedText, toBlocks, verbatim } from '../text/blocks.js';
import { type Line, trimLines, withText } from '../text/lines.js';
import { continues } from '../text/sentences.js';
import { bareWords, isSentence } from '../usage/calls.js';
import { ESRF_TEXT, type Piece } from './esrf-markup.js';

const MAX_LIST_DEPTH = 8;
const MAX_TERM_LENGTH = 160;
/** A paragraph with at most this indentation counts as not indented. */
const MARGIN = 2;
const OPENER = /^[UOD]L$/;
const CLOSER = /^X[UOD]L$/;
/** Splits a line into a term and its text. A colon or a dash inside brackets does not separate them. */
const SEPARATOR = /^((?:<[^<>]*>|\[[^[\]]*\]|\([^()]*\)|[^<[(])+?)(?: ?:| -{1,3}>?| =>|\s\.{3,})(?: (?=\S)|$)/;

export function isItem(piece: Piece | undefined): boolean {
  return /^(?:LI|DT|DD)$/.test(piece?.tag ?? '');
}

export function textOf(lines: Line[]): string {
  return collapse(lines.map(({ text }) => text).join(' '));
}

function isProse(text: string): boolean {
  const plain = ESRF_TEXT.strip(text);
  return (
    plain.length > MAX_TERM_LENGTH || (bareWords(plain).length > 5 && (isSentence(plain) || /\w\.(?: |$)/.test(plain)))
  );
}

/** Divides an item that has no `%DD%` into a term and its text; null if it is all running text. */
export function splitItem(source: Line[]): { term: string; lines: Line[] } | null {
  const [first, ...rest] = trimLines(source);
  if (!first) return null;
  const { 0: found = '', 1: term } = SEPARATOR.exec(first.words) ?? [];
  if (term && !isProse(term) && first.words.length < 400)
    return { term, lines: trimLines([withText(first, first.words.slice(found.length)), ...rest]) };
  const goesOn = rest[0] && rest[0].number !== first.number && isSentence(first.words) && continues(first, rest[0]);
  return goesOn || isProse(first.words) ? null : { term: first.words, lines: trimLines(rest) };
}

/** Closes the lists that are left open: `%DL%` may be a typo for `%XDL%`, or the last item ends with its paragraph. */
export function withListsClosed(source: Piece[]): Piece[] {
  const open: string[] = [];
  const pieces = source.map((piece, at) => {
    const isCloser = OPENER.test(piece.tag) && open.at(-1) === piece.tag && !isItem(source[at + 1]);
    if (isCloser || CLOSER.test(piece.tag)) open.pop();
    else if (OPENER.test(piece.tag)) open.push(piece.tag);
    return isCloser ? { ...piece, tag: `X${piece.tag}` } : piece;
  });
  const index = pieces.findLastIndex((piece) => isItem(piece) || CLOSER.test(piece.tag));
  const item = pieces[index];
  if (!item || !isItem(item)) return pieces;
  const lines = trimLines(item.lines);
  const end = lines.findIndex(
    ({ words, indent }, at) =>
      at > 1 && words && !lines[at - 1]?.words && (indent <= MARGIN || indent < (lines[at - 2]?.indent ?? 0)),
  );
  if (end < 0) return pieces;
  const closers = open.slice(1, MAX_LIST_DEPTH).map(() => ({ tag: 'XDL', lines: [] }));
  const after = { tag: 'XDL', lines: lines.slice(end) };
  return pieces.toSpliced(index, 1, { ...item, lines: lines.slice(0, end) }, ...closers, after);
}

/** An open list: the blocks that hold it, and those of its current item. */
interface Level {
  blocks: Block[];
  ordered: boolean;
  item: Block[] | null;
}

function addListItem(level: Level, children: Block[]): void {
  const last = level.item ? level.blocks.at(-1) : undefined;
  const item = { type: 'listItem' as const, spread: false, children };
  if (last?.type === 'list') last.children.push(item);
  else level.blocks.push({ type: 'list', ordered: level.ordered, spread: false, children: [item] });
  level.item = children;
}

function addDefinition(level: Level, term: string, children: Block[]): void {
  const last = level.item ? level.blocks.at(-1) : undefined;
  const item: DefinitionItem = {
    type: 'definitionItem',
    children: [
      { type: 'definitionTerm', children: ESRF_TEXT.inline(term) },
      { type: 'definitionBody', children },
    ],
  };
  if (last?.type === 'definitionList') last.children.push(item);
  else level.blocks.push({ type: 'definitionList', kind: 'definition', children: [item] });
  level.item = children;
}

function addItem(level: Level, { tag, lines }: Piece, next: Piece | undefined): void {
  const blocks = toBlocks(lines, ESRF_TEXT);
  // An item of a template that nobody filled in.
  if (blocks.length === 0 && (!next || isItem(next) || CLOSER.test(next.tag))) return;
  if (tag === 'LI') {
    addListItem(level, blocks);
    return;
  }
  const text = textOf(lines);
  const isTerm = next?.tag === 'DD' && !isProse(text);
  const split = tag === 'DD' ? null : isTerm ? { term: text, lines: [] } : splitItem(lines);
  if (split) addDefinition(level, split.term, toBlocks(split.lines, ESRF_TEXT));
  else {
    // A term is set in bold, which running text should not be.
    if (tag === 'DT') level.item = null;
    for (const block of blocks) (level.item ?? level.blocks).push(block);
  }
}

/** Turns the pieces into blocks. An item without an opening tag starts a list. `readText` reads the text outside lists. */
export function piecesToBlocks(pieces: Piece[], readText: (lines: Line[]) => Block[]): Block[] {
  const root: Level = { blocks: [], ordered: false, item: null };
  const open: Level[] = [];
  for (const [index, piece] of pieces.entries()) {
    const { tag, lines } = piece;
    const outer = open.at(-1) ?? root;
    if (isItem(piece)) {
      addItem(outer, piece, pieces[index + 1]);
      continue;
    }
    if (OPENER.test(tag) && open.length < MAX_LIST_DEPTH)
      open.push({ blocks: outer.item ?? outer.blocks, ordered: tag === 'OL', item: null });
    else if (CLOSER.test(tag) && !open.pop()) root.item = null;
    const { item, blocks } = open.at(-1) ?? root;
    const filled = trimLines(lines);
    if (filled.length === 0) continue;
    const content = tag === 'PRE' ? [alignedText(ESRF_TEXT.strip(verbatim(filled)))] : readText(filled);
    for (const block of content) (item ?? blocks).push(block);
  }
  return root.blocks;
}
