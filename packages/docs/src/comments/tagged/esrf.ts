import { type Comment, indexFrom, type ParsedObject } from '#parser';
import type { Commented } from '../readable.js';
import { hashLines, type Line, toLine, trimLines, withText } from '../text/lines.js';
import { appended } from '../text/sections.js';
import { summarize } from '../text/summary.js';
import { countArguments } from '../usage/arguments.js';
import { bareWords, calledName, isSentence } from '../usage/calls.js';
import { findEntries, readEntry } from './esrf-entries.js';
import { unescaped } from './esrf-escapes.js';
import { textOf } from './esrf-lists.js';
import { ESRF_TEXT, toPieces } from './esrf-markup.js';
import { type Part, readParts, toParts } from './esrf-sections.js';
import { findTagBlocks, isMacroBlock, type TagSection } from './esrf-tags.js';
import { assignBlocks } from './esrf-targets.js';
import type { TaggedDocs, TaggedMacro } from './types.js';

/** Placeholders, and then a dash, a colon or a capital that begins the description. */
const ARGUMENTS_THEN_TEXT = /^((?:(?:<[^<>]*>|\[[^[\]]*\]|\([^()]*\)) ?)+)(?:[-:]+ |(?=[A-Z][a-z]+ \w+ \w))/;

/** Builds the usage from the tag's text, which omits the name. Parameters that no longer fit the definition are ignored. */
function toUsage(text: string, { name, params }: ParsedObject): string | null {
  const rest = calledName(text) === name && text.startsWith(name) ? text.slice(name.length).trim() : text;
  if (!rest || /^\W?(?:none|no (?:arg|param)\w*)\W?$/i.test(rest)) return null;
  if (!params) return /^\(.*\)$/.test(rest) ? null : `${name} ${rest}`;
  if (!/^\(.*\)$/.test(rest)) return null;
  const count = rest.match(/<[^<>]*>|\w+/g)?.length ?? 0;
  return count === params.length || rest.includes('[') ? name + rest : null;
}

/** Whether the words beside `%UU%` describe the macro: they are a sentence, or far outnumber its arguments. */
function isDescription(words: string, macro: ParsedObject, parsed: Commented): boolean {
  if (isSentence(words) || /\w\.$/.test(words)) return true;
  const count = bareWords(words).length;
  if (count < 3 || /[[<|]/.test(words) || calledName(words) === macro.name) return false;
  const reads = countArguments(parsed, macro);
  return !reads.rest && count > (macro.params?.length ?? reads.count) + 1;
}

/** Divides what follows `%UU%` into the arguments and the description, which needs no `%MDESC%`. */
function splitArguments(source: Line[], isProse: (words: string) => boolean): [usage: Line[], text: Line[]] {
  const lines = trimLines(source);
  const [first, ...rest] = lines;
  const inline = first && ARGUMENTS_THEN_TEXT.exec(first.words);
  if (inline)
    return [[withText(first, inline[1] ?? '')], [withText(first, first.words.slice(inline[0].length)), ...rest]];
  const isUsage = (line: Line): boolean => /^[[<(]/.test(line.words) || (line === source[0] && !isProse(line.words));
  const end = lines.findIndex((line, at) => !isUsage(line) || (at > 0 && /^\S+ ?[:=]|^\S+ - /.test(line.words)));
  return end < 0 ? [lines, []] : [lines.slice(0, end), lines.slice(end)];
}

function readMacro(sections: TagSection[], macro: ParsedObject, parsed: Commented): TaggedMacro {
  const [first, ...rest] = sections;
  const hasTag = first !== undefined && first.tag !== 'MDESC';
  const isDescribed = rest.some(({ tag, lines }) => tag === 'MDESC' && trimLines(lines).length > 0);
  const isProse = (words: string): boolean =>
    isDescribed ? isSentence(words) || /\w\.$/.test(words) : isDescription(words, macro, parsed);
  const [usage, lines] = hasTag ? splitArguments(first.lines, isProse) : [[], []];
  const text = ESRF_TEXT.strip(textOf(toPieces(usage).flatMap((piece) => piece.lines)));
  const parts = toParts(hasTag ? [{ tag: 'MDESC', lines: [toLine('', 0), ...lines] }, ...rest] : sections);
  const parameters = `${text} ${macro.params?.join(' ') ?? ''}`.toLowerCase().match(/\w+/g);
  return {
    // The text under `%MDESC%` comes before a remark under `%UU%`.
    doc: readParts(
      isDescribed && hasTag ? [...parts.slice(1, 2), ...parts.toSpliced(1, 1)] : parts,
      macro.name,
      new Set(parameters),
    ),
    usage: toUsage(text, macro),
    internal: first?.tag === 'IU',
  };
}

/** Whether a plain comment above a definition, beside it or first in its body describes it. */
function hasOwnComment(macro: ParsedObject, { comments, code }: Commented, taken: ReadonlySet<Comment>): boolean {
  const at = indexFrom(comments, macro.start);
  const near = comments
    .slice(Math.max(0, at - 4), at + 1)
    .filter((comment) => !taken.has(comment) && comment.kind === 'line')
    .filter(({ line, owner, ownLine }, index, all) =>
      line < macro.line
        ? ownLine && !owner && line >= macro.line - all.length + index - 1
        : line === macro.line || (owner === macro && line === macro.line + 1),
    );
  const lines = hashLines(near, code.text).filter(({ shape }) => shape === 'text');
  return summarize(lines, macro.name, true) !== '';
}

/** Gives each macro that has no description of its own the one in the header's list. */
function addEntries(docs: TaggedDocs, header: Part[], macros: ParsedObject[], parsed: Commented): void {
  const entries = findEntries(header, new Set(macros.map(({ name }) => name)));
  for (const macro of macros) {
    const entry = macro.owner ? undefined : entries.get(macro.name);
    if (!entry) continue;
    entries.delete(macro.name);
    const own = docs.macros.get(macro) ?? { doc: null, usage: null, internal: false };
    const doc = own.doc?.summary || hasOwnComment(macro, parsed, docs.taken) ? null : readEntry(entry, macro.name);
    if (!doc) continue;
    const usage = own.usage ?? (entry.values.length === 0 ? toUsage(entry.call, macro) : null);
    docs.macros.set(macro, { ...own, usage, doc: own.doc ? appended(doc, [own.doc]) : doc });
  }
}

/** Reads the `%TAG%` comments of the ESRF's BLISS group. */
export function readEsrf(parsed: Commented, macros: ParsedObject[], fileName: string): TaggedDocs {
  const blocks = findTagBlocks(parsed);
  const docs: TaggedDocs = { header: null, macros: new Map(), taken: new Set(blocks.flatMap((it) => it.comments)) };
  for (const section of blocks.flatMap(({ sections }) => sections)) section.lines = unescaped(section.lines);
  for (const [macro, { sections }] of assignBlocks(blocks.filter(isMacroBlock), macros, parsed))
    docs.macros.set(macro, readMacro(sections, macro, parsed));
  const header = toParts(blocks.flatMap((block) => (isMacroBlock(block) ? [] : block.sections)));
  if (header.length === 0) return docs;
  docs.header = readParts(header, fileName);
  addEntries(docs, header, macros, parsed);
  return docs;
}
