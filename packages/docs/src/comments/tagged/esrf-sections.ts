import type { Block } from '#rst';
import type { Doc } from '#semantics';
import { splitAtLabels } from '../text/labels.js';
import { dedent, type Line, toLine, trimLines, withText } from '../text/lines.js';
import { isFileName, isMachineText, withoutKeywords } from '../text/metadata.js';
import { labelled, sectionContent, toDoc } from '../text/sections.js';
import { isOnlyName, withoutSubject } from '../text/subject.js';
import { bareWords, isSynopsis } from '../usage/calls.js';
import { piecesToBlocks, withListsClosed } from './esrf-lists.js';
import { ESRF_TEXT, type Piece, toPieces } from './esrf-markup.js';
import { summaryOf } from './esrf-summary.js';
import type { TagSection } from './esrf-tags.js';

/** These sections are shown without a label. The first of them with useful text gives the summary. */
const UNLABELLED = ['NAME', 'TITLE', 'MDESC', 'DESCRIPTION'];
/** The file's name before a sentence, or the names of its macros before a dash, as in a manual page. */
const TITLE_START = /^(?:\S+\.(?:mac|MAC) (?=[A-Z])|\w+(?:, ?\w+)+ -+ )/;

/** A section, divided at its list tags. */
export interface Part {
  tag: string;
  pieces: Piece[];
}

function plainLine(line: Line): Line {
  return withText(line, ESRF_TEXT.strip(line.text).trimStart());
}

/** Removes a first line, or the start of one, that only repeats the name. */
function withoutTitle(lines: Line[], tag: string, name: string): Line[] {
  const [start, ...others] = trimLines(lines);
  if (!start) return lines;
  const plain = plainLine(start);
  const isTitle = tag === 'TITLE' || tag === 'NAME';
  const isWord = isTitle && /^[\w.-]+$/.test(plain.words) && !others[0]?.words;
  if (isWord || isFileName(plain.words) || isOnlyName(plain.words, name)) return others;
  const rest = withoutSubject(plain, name);
  if (rest !== plain) return [rest, ...others];
  return [
    isTitle && TITLE_START.test(start.words) ? withText(start, start.words.replace(TITLE_START, '')) : start,
    ...others,
  ];
}

export function toParts(sections: TagSection[]): Part[] {
  return sections
    .filter(({ tag }) => tag !== 'END' && tag !== 'MACROS')
    .map(({ tag, lines: [first = toLine('', 0), ...rest] }) => {
      const lines = [...dedent([first]), ...dedent(rest)]
        .filter(({ words }) => !isMachineText(words) && !/^\$Log\b/.test(words))
        .map((line) => (line.text.includes('$') ? toLine(withoutKeywords(line.text), line.number) : line));
      return { tag, pieces: withListsClosed(toPieces(trimLines(lines))) };
    });
}

/** The calls that open a macro's description, and the lines after them. Placeholders alone are a call too. */
function splitSynopsis(source: Line[], name: string): [calls: Line[], rest: Line[]] {
  const lines = trimLines(source);
  const calls: Line[] = [];
  for (const [at, line] of lines.entries()) {
    const plain = plainLine(line);
    const next = lines[at + 1];
    const isFollowed = !!next && !/^[a-z]/.test(next.words.replace(name, ''));
    if (isSynopsis(plain.words, name, isFollowed)) calls.push(plain);
    else if (!/^[[<]/.test(plain.words) || bareWords(plain.words).length > 0) break;
    else calls.push(at === 0 ? withText(plain, `${name} ${plain.words}`) : plain);
  }
  return [calls.filter(({ words }) => words !== name), lines.slice(calls.length)];
}

/** Takes the synopsis and the title off the start of a section. */
function splitOpening({ tag, pieces }: Part, name: string): Part & { calls: Line[] } {
  const index = pieces.findIndex(({ lines }) => trimLines(lines).length > 0);
  const piece = pieces[index];
  if (!UNLABELLED.includes(tag) || !piece || (piece.tag && piece.tag !== 'PRE')) return { tag, pieces, calls: [] };
  const [calls, lines] = tag === 'MDESC' ? splitSynopsis(piece.lines, name) : [[], piece.lines];
  return { tag, calls, pieces: pieces.with(index, { ...piece, lines: withoutTitle(lines, tag, name) }) };
}

/** The doc of the macro or file called `name`. `parameters` are in lower case. */
export function readParts(source: Part[], name: string, parameters: ReadonlySet<string> = new Set()): Doc | null {
  const parts = source.map((part) => splitOpening(part, name));
  const readText = (tag: string, lines: Line[]): Block[] =>
    UNLABELLED.includes(tag)
      ? splitAtLabels(lines).flatMap((part) => labelled(part.title, sectionContent(part, [name], ESRF_TEXT)))
      : sectionContent({ title: tag, lines }, [name], ESRF_TEXT);
  const blocks = parts.flatMap(({ tag, pieces, calls }) => {
    const content = piecesToBlocks(pieces, (lines) => readText(tag, lines));
    const title = UNLABELLED.includes(tag) ? null : tag === 'LOG' ? 'Change log' : tag;
    return [...labelled('Usage', readText('Usage', calls)), ...labelled(title, content)];
  });
  let summary = '';
  for (const wanted of [...UNLABELLED, 'OVERVIEW'])
    for (const { tag, pieces } of parts) if (tag === wanted) summary ||= summaryOf(pieces, name, parameters);
  return toDoc('esrf', summary, blocks);
}
