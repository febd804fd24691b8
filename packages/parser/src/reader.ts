import type { LineIndex } from './lines.js';
import type { ChainCall, Code, Fault, Load, ObjectKind, ParsedObject, Range } from './types.js';

/** What the readers of each construct share, and where they leave what they find. */
export interface Reader {
  code: Code;
  lines: LineIndex;
  /** The macro whose body is being read. */
  owner: ParsedObject | null;
  objects: ParsedObject[];
  chainCalls: ChainCall[];
  loads: Load[];
  faults: Fault[];
}

export function addObject(
  reader: Reader,
  kind: ObjectKind,
  name: string,
  nameStart: number,
  range: Range,
): ParsedObject {
  const { owner } = reader;
  const { start, end, line, column, endLine } = reader.lines.span(range.start, range.end);
  const object: ParsedObject = {
    kind,
    name,
    nameStart,
    start,
    end,
    line,
    column,
    endLine,
    parent: owner?.name ?? null,
    owner,
    params: null,
    body: null,
    // With every field present, all objects have one shape, which is what keeps the code that reads them quick.
    undeclared: undefined,
    declaration: undefined,
    value: undefined,
    call: undefined,
    docstring: null,
    descriptive: [],
  };
  reader.objects.push(object);
  return object;
}

/** The stretch of text from the token at `first` up to but without the one at `last`. */
export function rangeOf(code: Code, first: number, last: number): Range {
  const start = code.tokens[first]?.start ?? code.text.length;
  return { start, end: Math.max(start, code.tokens[last - 1]?.end ?? start) };
}

export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}
