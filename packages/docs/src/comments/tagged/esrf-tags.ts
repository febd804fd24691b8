import { type Comment, indexFrom } from '#parser';
import type { Commented } from '../readable.js';
import { definedName } from '../text/code.js';
import { commentText, type Line, toLine } from '../text/lines.js';
import { hasMarkup } from './esrf-markup.js';

const SPELLINGS = {
  UU: 'U UUU',
  IU: 'UI II',
  MDESC: 'MDES MDEC MDSC MDESCR MDECS MDSEC MESC MDESCRIPTION',
  DESCRIPTION: 'DESC DESCR DECRIPTION DESCRIPTON DESCIPTION',
  EXAMPLE: 'EXAMPLES EXEMPLE',
  AUTHOR: 'AUTHORS AUTOR',
  DEPENDENCIES: 'DEPENDENCY DEPENDANCIES DEPENDENCES',
  INTERNALS: 'INTERNAL',
  LOG: 'HISTORY',
  END: 'ENDLOG',
  MACROS: 'IMACROS UMACROS TOC',
};
const TAGS = new Map([
  ...'TITLE NAME CATEGORY OVERVIEW SETUP ATTENTION NOTE NOTES BUGS TODO VERSION COPYRIGHT'
    .split(' ')
    .map((tag) => [tag, tag] as const),
  ...Object.entries(SPELLINGS).flatMap(([tag, others]) => [tag, ...others.split(' ')].map((to) => [to, tag] as const)),
]);

/** At the start of a line one `%` may be missing or mistyped. */
const FIRST_TAG = /^[#\s]{0,40}(?:%{1,2} ?([A-Za-z]{1,12})(?: ?%|[$#&5]|(?![\w]))|([A-Z]{2,12})%)/;
const MAY_HOLD_TAG = /#\s{0,40}(?:%|[A-Z]{2,12}%)/;
const LATER_TAG = /%([A-Z]{2,12}|mdesc)%/g;

export interface TagSection {
  tag: string;
  /** The first line is the text after the tag. */
  lines: Line[];
}

/** Sections on consecutive comment lines. */
export interface TagBlock {
  sections: TagSection[];
  comments: Comment[];
  /** A commented-out definition follows it, and is what it describes. */
  isOrphan: boolean;
}

function firstTag(text: string): { tag: string; length: number } | null {
  const match = text.includes('%') ? FIRST_TAG.exec(text) : null;
  const name = match?.[1] ?? match?.[2] ?? '';
  // `%name of the file` is prose.
  const tag = match?.[0].endsWith('%') ? TAGS.get(name.toUpperCase()) : TAGS.get(name);
  return match && tag ? { tag, length: match[0].length } : null;
}

function addLine(block: TagBlock, text: string, number: number): void {
  let at = 0;
  for (let match = LATER_TAG.exec(text); match; match = LATER_TAG.exec(text)) {
    const tag = TAGS.get(match[1]?.toUpperCase() ?? '');
    if (!tag) continue;
    block.sections.at(-1)?.lines.push(toLine(text.slice(at, match.index), number));
    block.sections.push({ tag, lines: [] });
    at = match.index + match[0].length;
  }
  const line = toLine(text.slice(at).replace(/^#+/, ''), number);
  const isRuler =
    /^(?![+])[-#=*_~+ ]{4,}$|^[+]{4,}$/.test(line.words) || /^#{3}.*###$/.test(text.slice(0, 400).trimEnd());
  block.sections.at(-1)?.lines.push(isRuler ? toLine('', number) : line);
}

/** Adds comments that are separated from the block by empty lines. Each run of them becomes a paragraph. */
function addLoose(block: TagBlock, comments: Comment[], source: string): void {
  for (const comment of comments) {
    if (block.comments.at(-1)?.line !== comment.line - 1) addLine(block, '', comment.line);
    addLine(block, commentText(comment, source), comment.line);
    block.comments.push(comment);
  }
}

export function findTagBlocks({ comments, code }: Commented): TagBlock[] {
  const blocks: TagBlock[] = [];
  if (!MAY_HOLD_TAG.test(code.text)) return blocks;
  let open: TagBlock | null = null;
  let lastLine = 0;
  const isCodeBetween = (from: number, to: number): boolean =>
    code.tokens.slice(indexFrom(code.tokens, from), indexFrom(code.tokens, to)).some(({ type }) => type !== 'newline');
  let previousEnd = 0;
  // Plain comments after an empty line, which belong to a header only if another of its tags follows them.
  let loose: Comment[] = [];
  for (const comment of comments) {
    if (comment.kind !== 'line' || !comment.ownLine) continue;
    if (open && comment.line > lastLine + 1 && isCodeBetween(previousEnd, comment.start)) open = null;
    previousEnd = comment.end;
    if (!open) loose = [];
    if (!open && !comment.text.includes('%')) continue;
    const text = commentText(comment, code.text);
    const opening = firstTag(text);
    const isAdjacent = comment.line === lastLine + 1;
    const current = open?.sections.at(-1)?.tag;
    if (opening) {
      const startsMacro = opening.tag === 'UU' || opening.tag === 'IU';
      if (open && !isMacroBlock(open) && !startsMacro && opening.tag !== 'MDESC') addLoose(open, loose, code.text);
      const goesOn = isAdjacent || (opening.tag === 'MDESC' && (current === 'UU' || current === 'IU'));
      if (!open || startsMacro || !goesOn || (opening.tag === 'MDESC' && !isMacroBlock(open))) {
        open = { sections: [], comments: [], isOrphan: false };
        blocks.push(open);
      }
      open.sections.push({ tag: opening.tag, lines: [] });
    } else if (!open) continue;
    else if (definedName(toLine(text, 0)) && isMacroBlock(open) && current !== 'EXAMPLE' && !/^\s{3}/.test(text)) {
      open.isOrphan = true;
      open = null;
      continue;
    } else if (current === 'END' || current === 'MACROS') continue;
    else if (!isAdjacent && !hasMarkup(text)) {
      loose.push(comment);
      continue;
    } else if (!isAdjacent) {
      addLoose(open, loose, code.text);
      if (loose.at(-1)?.line !== comment.line - 1) addLine(open, '', comment.line);
    }
    loose = [];
    addLine(open, opening ? text.slice(opening.length) : text, comment.line);
    open.comments.push(comment);
    lastLine = comment.line;
  }
  return blocks;
}

export function isMacroBlock({ sections }: TagBlock): boolean {
  return /^(?:UU|IU|MDESC)$/.test(sections[0]?.tag ?? '');
}
