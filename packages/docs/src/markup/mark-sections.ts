import { type Label, readLabel } from './labels.js';
import { constructEnd, indentedEnd, isAdornment, SPHINX_FIELD, sectionExtent } from './section-extent.js';
import { commonIndent, reindent, retext, type SourceLine } from './source.js';

/** The directive that stands for a label. Its argument is an index into `Marked.labels`. */
export const SECTION_DIRECTIVE = 'specdoc-section';

export interface Marked {
  lines: SourceLine[];
  labels: Label[];
}

const MAX_NESTING = 4;
const DECLARATION = /^\s*\.\. +spec:\w+ ?::/i;
const FIELD = /^\s*:[^:`]+:(?!\S)/;
/** `name: text`, `<name> - text` or `name (type): text`. */
const LOOSE_ARGUMENT = /^(\[?<?\$?\w+>?\]?)(?: \(([^()]{1,40})\))?(?: *:| +--?) +(?=\S)/;

/**
 * Rewrites each labelled section as a directive. Most spellings of a section are invalid reST, or mean something else
 * in it, so they have to be found before the parser sees them. With `capitalsOnly`, as for the running text of a page,
 * "Note: ..." stays a sentence.
 */
export function markSections(lines: SourceLine[], capitalsOnly: boolean): Marked {
  const marked: Marked = { lines: [], labels: [] };
  markBlock(lines, marked, capitalsOnly, 0);
  return marked;
}

const blankAt = (line: SourceLine): SourceLine => retext(line, '');

function markBlock(lines: SourceLine[], marked: Marked, capitalsOnly: boolean, depth: number): void {
  const indent = commonIndent(lines);
  const emit = (some: SourceLine[]): void => {
    for (const line of some) marked.lines.push(line);
  };
  let sectionEnd = 0;
  let inFields = false;
  for (let at = 0, line = lines[at]; line; line = lines[at]) {
    if (!line.text || line.indent > indent) {
      emit([line]);
      at++;
      continue;
    }
    const label = labelAt(lines, at, at === sectionEnd, capitalsOnly);
    const extent = label && sectionExtent(lines, at, label);
    if (label && extent) {
      closeLiteral(marked.lines, indent);
      const text = `${/^\s*/.exec(line.text)?.[0]}.. ${SECTION_DIRECTIVE}:: ${marked.labels.push(label) - 1}`;
      const body = label.kind === 'arguments' ? asFields(extent.body) : extent.body;
      emit([blankAt(line), { ...line, text }, blankAt(line)].concat(body, blankAt(body.at(-1) ?? line)));
      at = extent.end;
      sectionEnd = at;
      continue;
    }
    const isField = SPHINX_FIELD.test(line.text);
    if (isField || inFields) emit([blankAt(line)]);
    inFields = isField || (inFields && FIELD.test(line.text));

    const end = constructEnd(lines, at);
    const below = lines.slice(at + 1, end);
    emit([line]);
    if (depth < MAX_NESTING && holdsSections(line, below, capitalsOnly)) markBlock(below, marked, false, depth + 1);
    else emit(below);
    at = end;
  }
}

/** After a `::` with nothing indented below it, the parser would quote the directive that follows. */
function closeLiteral(lines: SourceLine[], indent: number): void {
  const at = lines.findLastIndex(({ text }) => text);
  const last = lines[at];
  if (last?.indent !== indent || !last.text.endsWith('::')) return;
  // A directive ends in "::" too, but a line inside a paragraph is never a directive.
  const start = lines.findLastIndex((line, index) => index < at && (!line.text || line.indent !== indent)) + 1;
  const isParagraph = lines.slice(start, at + 1).some(({ text }) => /^\s*(?!\.\. )\S/.test(text));
  if (isParagraph) lines[at] = { ...last, text: last.text.slice(0, -1) };
}

function labelAt(lines: SourceLine[], at: number, afterSection: boolean, capitalsOnly: boolean): Label | undefined {
  const [before, line] = [lines[at - 1], lines[at]];
  const label = line && readLabel(line.text);
  if (!label || isAdornment(lines[at + 1])) return undefined;
  if (label.isCapitals) return capitalsOnly && !label.isKnown ? undefined : label;
  // A sentence may wrap just before "example:".
  const startsAfresh = afterSection || !before?.text || before.indent > line.indent || isAdornment(before);
  const followsSentence = /[.!?]$/.test(before?.text ?? '') || (label.colons > 0 && /^[A-Z]/.test(label.title));
  return !capitalsOnly && (startsAfresh || followsSentence || label.kind === 'usage') ? label : undefined;
}

/** Sections are also found in a declaration, and where they are all indented below the summary. */
function holdsSections(line: SourceLine, below: SourceLine[], capitalsOnly: boolean): boolean {
  if (DECLARATION.test(line.text)) return true;
  if (capitalsOnly || !/^\s*\p{L}/u.test(line.text) || line.text.endsWith(':')) return false;
  const first = readLabel(below.find(({ text }) => text)?.text ?? '');
  return first?.isKnown === true && (first.isCapitals || first.kind === 'usage');
}

/** Makes a well-formed field list of an argument list that lacks its blank lines, or its leading colons. */
function asFields(body: SourceLine[]): SourceLine[] {
  const indent = commonIndent(body);
  const isHead = (line: SourceLine): boolean => line.text !== '' && line.indent === indent;
  const isLoose = body.every((line) => !isHead(line) || LOOSE_ARGUMENT.test(line.text.trimStart()));
  const fields: SourceLine[] = [];
  let inField = false;
  for (let at = 0, line = body[at]; line; line = body[at]) {
    const end = isHead(line) ? indentedEnd(body, at + 1, indent) : at + 1;
    const isField = isHead(line) && (isLoose || FIELD.test(line.text));
    if (isField || inField) fields.push(blankAt(line));
    inField = isField;
    const toField = (_: string, name: string, type?: string): string => `:param ${type ? `${type} ` : ''}${name}: `;
    const text = line.text.trimStart();
    fields.push(isField && isLoose ? reindent(line, indent, text.replace(LOOSE_ARGUMENT, toField)) : line);
    for (const next of body.slice(at + 1, end)) fields.push(next);
    at = end;
  }
  return fields;
}
