import { endsStatement, readArguments, skipGroup, skipSubscripts, sourceOf, stringValue, type Token } from '#parser';
import type { Block } from './blocks.js';
import { type Scan, shorten, type Write } from './scan.js';
import { format, type Template, unknown, withHoles } from './templates.js';

export const MACRO_ARGUMENT = /(\$(?:\d+|[*@#]))/;
/** A string inside a string of code may hold the conversions of the `sprintf` that builds the code. */
const ARGUMENT_OR_CONVERSION = /(\$(?:\d+|[*@#])|%[\d.]{0,5}[sdg])/;

/** Steps for one expression, with the assignments that it draws on. It keeps `t = t t` from doubling for ever. */
const MAX_STEPS = 200;
const MAX_FILE_STEPS = 500_000;
/** Source longer than this yields no name of anything. */
const MAX_LENGTH = 1000;
const MAX_LOOP_DEPTH = 32;
const MAX_CALL_LABEL = 24;

interface Reading {
  scan: Scan;
  steps: number;
}

/** The text that the tokens from `first` up to but without `last` yield. */
export function readTemplate(scan: Scan, first: number, last: number): Template {
  return readExpression({ scan, steps: 0 }, first, last);
}

/** What the code before the token at `index` has assigned to a name; null if that is not certain. */
export function readAssigned(scan: Scan, name: string, index: number): Template | null {
  const write = assignmentBefore(scan, name, index);
  const last = write && valueEnd(scan, write.value);
  return write && last !== null ? readTemplate(scan, write.value, last) : null;
}

/** The index after the value that begins at `first`; null if it is too long to be worth reading. */
export function valueEnd({ code }: Scan, first: number): number | null {
  let index = first;
  for (let steps = 0; !endsStatement(code.tokens[index]); steps++) {
    const text = code.tokens[index]?.text;
    if (text === ',' || text === 'else') break;
    if (steps > MAX_STEPS) return null;
    index = skipGroup(code, index);
  }
  return index;
}

/** The name under which the tree's values are kept: `NAME`, `NAME[key]`, or `NAME[]` for any other subscript. */
export function variableKey({ code }: Scan, index: number, afterTarget: number): string {
  const name = code.tokens[index]?.text ?? '';
  if (afterTarget === index + 1) return name;
  const subscript = afterTarget === index + 4 ? code.tokens[index + 2] : undefined;
  if (subscript?.type === 'number') return `${name}[${subscript.text}]`;
  const isLiteral = subscript?.type === 'string' && !/[$%]/.test(subscript.text);
  return `${name}[${isLiteral ? stringValue(subscript.text) : ''}]`;
}

function takeStep(reading: Reading): boolean {
  return ++reading.steps <= MAX_STEPS && ++reading.scan.steps <= MAX_FILE_STEPS;
}

function labelOf({ scan }: Reading, first: number, last: number): string {
  return shorten(sourceOf(scan.code, first, last));
}

function readExpression(reading: Reading, first: number, last: number): Template {
  const { code } = reading.scan;
  const length = (code.tokens[last - 1]?.end ?? 0) - (code.tokens[first]?.start ?? 0);
  if (length > MAX_LENGTH) return unknown(labelOf(reading, first, last));
  const parts: Template = [];
  for (let index = first; index < last; ) {
    const token = code.tokens[index];
    const isOperator = token?.type === 'keyword' || (token?.type === 'punctuation' && token.text !== '(');
    if (!token || isOperator || !takeStep(reading)) return unknown(labelOf(reading, first, last));
    let end = skipGroup(code, index);
    if (token.type === 'name') end = code.tokens[end]?.text === '(' ? skipGroup(code, end) : skipSubscripts(code, end);
    const operand = readOperand(reading, token, index, end);
    if (index === first && end >= last) return operand;
    for (const part of operand) parts.push(part);
    index = end;
  }
  return parts;
}

function readOperand(reading: Reading, token: Token, index: number, end: number): Template {
  const { code } = reading.scan;
  switch (token.type) {
    case 'newline':
      return [];
    case 'number':
      return [/^0[0-7]+$/.test(token.text) ? String(Number.parseInt(token.text, 8)) : token.text];
    case 'string':
      return withHoles(stringValue(token.text), token.text.startsWith('\\"') ? ARGUMENT_OR_CONVERSION : MACRO_ARGUMENT);
    case 'punctuation':
      return readExpression(reading, index + 1, end - 1);
    case 'name':
      if (code.tokens[index + 1]?.text !== '(') return readVariable(reading, token.text, index, end);
      return (token.text === 'sprintf' && readFormat(reading, index)) || unknownCall(reading, token.text, index, end);
    default:
      return unknown(labelOf(reading, index, end));
  }
}

function unknownCall(reading: Reading, name: string, index: number, end: number): Template {
  const label = labelOf(reading, index, end);
  return unknown(label.length > MAX_CALL_LABEL ? `${name}(…)` : label);
}

function readFormat(reading: Reading, index: number): Template | null {
  const rest = readArguments(reading.scan.code, index + 1) ?? [];
  const first = rest.shift();
  if (!first) return null;
  const pattern = readExpression(reading, first.first, first.last);
  if (rest.length === 0) return pattern;
  let text = '';
  for (const part of pattern) {
    // A `$1` or a `%s` in the format's own text was taken for a hole, and goes back in.
    if (typeof part !== 'string' && !/^[$%]\S{1,6}$/.test(part.label)) return null;
    text += typeof part === 'string' ? part : part.label;
  }
  const values = rest.map(({ first, last, source }) => ({ template: readExpression(reading, first, last), source }));
  const parts = format(text, values);
  if (!text.includes('$')) return parts;
  return parts.flatMap((part) => (typeof part === 'string' ? withHoles(part, MACRO_ARGUMENT) : part));
}

function readVariable(reading: Reading, name: string, index: number, end: number): Template {
  const { scan } = reading;
  const write = end === index + 1 ? assignmentBefore(scan, name, index) : null;
  const last = write && valueEnd(scan, write.value);
  if (write && last !== null) {
    const value = readExpression(reading, write.value, last);
    // Where nothing of the value can be known, the variable's name says more than its source.
    if (value.length === 0 || value.some((part) => typeof part === 'string' || part.variable)) return value;
  }
  const key = variableKey(scan, index, end);
  const isShared = !write && !scan.hidden[index] && !key.endsWith('[]');
  return [{ label: labelOf(reading, index, end), variable: isShared ? key : null }];
}

/** The assignment whose value the name is sure to hold at `index`. */
function assignmentBefore(scan: Scan, name: string, index: number): Write | null {
  const writes = scan.writes.get(scan.blocks[index]?.body ?? -1)?.get(name);
  if (!writes) return null;
  let low = 0;
  for (let high = writes.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((writes[middle]?.index ?? 0) < index) low = middle + 1;
    else high = middle;
  }
  // In `t = t "x"` the value is read before it is written.
  const nearest = low > 0 ? writes[low - 1] : undefined;
  if (nearest && nearest.value >= 0 && index < (valueEnd(scan, nearest.value) ?? Infinity)) low--;
  const write = low > 0 ? writes[low - 1] : undefined;
  if (!write || write.value < 0 || write.afterTarget > write.index + 1 || write.block.end < index) return null;
  return loopsBack(writes[low]?.block ?? null, write.index, index) ? null : write;
}

/** Whether a loop around `block` begins between an assignment and a use, so that a later write reaches the use. */
function loopsBack(from: Block | null, assignment: number, use: number): boolean {
  let depth = 0;
  for (let block = from; block && block.start > assignment; block = block.parent) {
    if ((block.kind === 'loop' && block.start < use) || ++depth > MAX_LOOP_DEPTH) return true;
  }
  return false;
}
