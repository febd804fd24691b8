import { readArguments, toArgument } from './arguments.js';
import { type Reader, rangeOf } from './reader.js';
import { endsStatement, skipGroup, startsStatement } from './statements.js';
import type { Argument, Code, Load } from './types.js';

/** Reads the statement at `index` that loads another file, if it is one. */
export function readLoad(reader: Reader, index: number, command: Load['command']): void {
  const { code } = reader;
  const isCall = code.tokens[index + 1]?.text === '(';
  if (!isCall && (command.endsWith('file') || !startsStatement(code.tokens[index - 1]))) return;
  const path = isCall ? readArguments(code, index + 1)?.[0] : readWord(code, index + 1);
  if (!path) return;
  const range = rangeOf(code, index, isCall ? skipGroup(code, index + 1) : path.last);
  const { start, end, line, column, endLine } = reader.lines.span(range.start, range.end);
  reader.loads.push({ start, end, line, column, endLine, command, path, owner: reader.owner });
}

/** A macro's argument is a raw word, such as `../run-3/setup.mac`, and not an expression. */
function readWord(code: Code, first: number): Argument | null {
  const { tokens } = code;
  const token = tokens[first];
  if (!token || endsStatement(token) || token.start === tokens[first - 1]?.end) return null;
  if (token.type === 'punctuation' && !'./~$'.includes(token.text)) return null;
  let last = first + 1;
  while (!endsStatement(tokens[last]) && tokens[last]?.start === tokens[last - 1]?.end && tokens[last]?.text !== ')')
    last++;
  const word = toArgument(code, first, last);
  if (token.type !== 'string') word.literal = word.source.includes('$') ? null : word.source;
  return word;
}
