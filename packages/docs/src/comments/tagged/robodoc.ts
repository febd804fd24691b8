import type { Comment, ParsedObject } from '#parser';
import type { Doc } from '#semantics';
import type { Commented } from '../readable.js';
import { AS_WRITTEN } from '../text/blocks.js';
import { hashLines, type Line, trimLines, withText } from '../text/lines.js';
import { isFileName, isMachineText } from '../text/metadata.js';
import { labelled, type Section, sectionContent, toDoc } from '../text/sections.js';
import { isOnlyName, withoutSubject } from '../text/subject.js';
import { summarize } from '../text/summary.js';
import type { TaggedDocs } from './types.js';

/** `%+M* module/name, alias`, or stock ROBODoc's `****f* module/name`. An `i` marks it as internal. */
const OPENING = /^ ?(?:%\+|\*{4}(?=\S{2,3} +\w\S*\/))(i?)([A-Za-z*])\*\s+(\S.*)/;
const CLOSING = /^ ?(?:%-|\*{3,}\s*$)/;
const HEADING = /^[A-Z][A-Z()/ -]{2,30}:?$/;
/** These sections are shown without a label. The first of them with useful text gives the summary. */
const UNLABELLED = ['SUMMARY', 'NAME', 'PURPOSE', 'FUNCTION', 'DESCRIPTION'];
const MAX_NAMES = 32;
const STYLE = { ...AS_WRITTEN, reflow: true };

interface Block {
  internal: boolean;
  isHeader: boolean;
  names: string[];
  comments: Comment[];
}

function findBlocks(comments: Comment[], taken: Set<Comment>): Block[] {
  const blocks: Block[] = [];
  let open: Block | null = null;
  let lastLine = 0;
  for (const comment of comments) {
    if (comment.kind !== 'line' || !comment.ownLine) continue;
    if (!open && !OPENING.test(comment.text)) continue;
    const [, internal, type, list] = OPENING.exec(comment.text) ?? [];
    // A block that is never closed ends with its run of comments.
    if (comment.line !== lastLine + 1) open = null;
    lastLine = comment.line;
    if (list) {
      const names = list
        .split(',', MAX_NAMES)
        .map((name) => /^\w*/.exec(name.split('/').at(-1)?.trim() ?? '')?.[0] ?? '');
      open = { internal: internal === 'i', isHeader: type === 'H' || type === 'h', names, comments: [] };
      blocks.push(open);
      taken.add(comment);
    } else if (open) {
      taken.add(comment);
      if (CLOSING.test(comment.text)) open = null;
      else open.comments.push(comment);
    }
  }
  return blocks;
}

/** `$Revision: 17 $` is shown as `Revision: 17`, where the author made a section for it. */
function withoutDollars(line: Line): Line {
  return isMachineText(line.words) ? withText(line, /^\$(\w+: .+?) ?\$$/.exec(line.words)?.[1] ?? '') : line;
}

function toSections(lines: Line[]): Section[] {
  const margin = lines.reduce((least, { words, indent }) => (words ? Math.min(least, indent) : least), Infinity);
  const sections: Section[] = [{ title: null, lines: [] }];
  for (const line of lines) {
    if (line.indent <= margin + 1 && HEADING.test(line.words))
      sections.push({ title: line.words.replace(':', ''), lines: [] });
    else sections.at(-1)?.lines.push(withoutDollars(line));
  }
  return sections;
}

function readBlock({ names, comments }: Block, source: string): Doc | null {
  const [name = ''] = names;
  const sections = toSections(hashLines(comments, source)).map(({ title, lines }) => {
    if (title !== 'NAME') return { title, lines };
    const said = trimLines(lines).filter(({ words }) => !isFileName(words) && !isOnlyName(words, name));
    return { title, lines: said.map((line) => withoutSubject(line, name)) };
  });
  const rank = ({ title }: Section): number => (title === null ? UNLABELLED.length : UNLABELLED.indexOf(title));
  const text = sections.filter((section) => rank(section) >= 0).sort((a, b) => rank(a) - rank(b));
  const summary = text.reduce((found, { lines }) => found || summarize(lines, name, false), '');
  return toDoc('robodoc', summary, [
    ...text.flatMap(({ lines }) => sectionContent({ title: null, lines }, names, STYLE)),
    ...sections.flatMap((it) => (rank(it) < 0 ? labelled(it.title, sectionContent(it, names, STYLE)) : [])),
  ]);
}

/** Reads ROBODoc blocks. Each documents the objects that it names, wherever in the file they stand. */
export function readRobodoc({ comments, code, objects }: Commented): TaggedDocs {
  const docs: TaggedDocs = { header: null, macros: new Map(), taken: new Set() };
  if (!code.text.includes('%+') && !code.text.includes('****')) return docs;
  const byName = new Map<string, Block>();
  for (const block of findBlocks(comments, docs.taken)) {
    if (block.isHeader) docs.header ??= readBlock(block, code.text);
    else for (const name of block.names) if (!byName.has(name)) byName.set(name, block);
  }
  if (byName.size === 0) return docs;
  const read = new Map<Block, Doc | null>();
  const isCandidate = ({ name, kind }: ParsedObject): boolean => kind !== 'cdef' && byName.has(name);
  const candidates = objects.filter(isCandidate);
  // A definition at top level comes before one that a macro makes when it runs.
  for (const object of [...candidates.filter(({ owner }) => !owner), ...candidates.filter(({ owner }) => owner)]) {
    const block = byName.get(object.name);
    if (!block) continue;
    byName.delete(object.name);
    if (!read.has(block)) read.set(block, readBlock(block, code.text));
    docs.macros.set(object, { doc: read.get(block) ?? null, usage: null, internal: block.internal });
  }
  return docs;
}
