// What the lists in a file's header say of its macros.
import type { Doc } from '#semantics';
import { toBlocks } from '../text/blocks.js';
import { type Line, trimLines, withText } from '../text/lines.js';
import { appended, labelled, toDoc } from '../text/sections.js';
import { bareWords, calledName, isSentence, toCall } from '../usage/calls.js';
import { splitItem, textOf } from './esrf-lists.js';
import { ESRF_TEXT, type Piece } from './esrf-markup.js';
import { type Part, readParts } from './esrf-sections.js';

/** The lists in these sections describe changes and bugs, not what a macro does. */
const ASIDES = /^(?:LOG|BUGS|TODO|ATTENTION|NOTES?|DEPENDENCIES|AUTHOR)$/;
/** A name and its placeholders, where a capital or a verb shows that the text begins. */
const CALL_THEN_TEXT = /^\w+(?: ?(?:<[^<>]*>|\[[^[\]]*\]|\([^()]*\)))* (?=(?:[A-Z][a-z]+|[a-z]+[^siu\W]s|will) \S+ \S)/;
const MAX_NAMES = 8;

export interface Entry {
  call: string;
  lines: Line[];
  /** The particular values that make the call an example. */
  values: string[];
}

function readItem({ tag, lines }: Piece, next: Piece | undefined): { term: string; lines: Line[] } | null {
  if (tag !== 'DT' && tag !== 'LI') return null;
  if (next?.tag === 'DD') return { term: textOf(lines), lines: next.lines };
  const [first, ...rest] = trimLines(lines);
  if (!first) return null;
  const plain = withText(first, ESRF_TEXT.strip(first.words));
  const call = CALL_THEN_TEXT.exec(plain.words)?.[0];
  if (call) return { term: call, lines: [withText(first, plain.words.slice(call.length)), ...rest] };
  return splitItem([plain, ...rest]);
}

/** Under `%EXAMPLE%` every bare word is a value. Elsewhere it may name an argument. */
function valuesIn(args: string, isExample: boolean): string[] {
  const words = bareWords(args.replace(/^\((.*)\)$/, '$1').replaceAll(',', ' '));
  return isExample || words.some((word) => /^[-\d"]|[/:.]/.test(word)) ? words : [];
}

/** For each of `names`, the first item that is about it in general, or else the first example. */
export function findEntries(header: Part[], names: ReadonlySet<string>): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const { tag, pieces } of header.filter((part) => !ASIDES.test(part.tag)))
    for (const [index, piece] of pieces.entries()) {
      const item = readItem(piece, pieces[index + 1]);
      if (!item || trimLines(item.lines).length === 0) continue;
      const term = toCall(ESRF_TEXT.strip(item.term)).replace(/:$/, '');
      const several = term.split(/ ?[,/] ?/, MAX_NAMES);
      for (const call of several.every((name) => names.has(name)) ? several : [term]) {
        const name = calledName(call);
        if (!name || !names.has(name) || isSentence(call)) continue;
        const values = valuesIn(call.slice(call.indexOf(name) + name.length), tag === 'EXAMPLE');
        const known = entries.get(name);
        if (!known || (known.values.length > 0 && values.length === 0))
          entries.set(name, { call, lines: item.lines, values });
      }
    }
  return entries;
}

/** Reads an entry. An example whose text mentions its own values is kept as an example, and gives no summary. */
export function readEntry({ call, lines, values }: Entry, name: string): Doc | null {
  const doc = readParts([{ tag: 'MDESC', pieces: [{ tag: '', lines }] }], name);
  if (!doc || values.length === 0) return doc;
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]\w+|\d+/g) ?? [];
  const said = new Set(wordsOf(doc.summary));
  const example = { type: 'code' as const, lang: 'spec', value: call };
  const isParticular = values.some((value) => wordsOf(value).every((word) => said.has(word)));
  const shown = toDoc('esrf', '', labelled('Example', [example, ...(isParticular ? toBlocks(lines, ESRF_TEXT) : [])]));
  return isParticular || !shown ? shown : appended(doc, [shown]);
}
