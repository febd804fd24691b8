import { ARRAY_TYPES } from './keywords.js';
import { addObject, isName, type Reader, rangeOf } from './reader.js';
import { endsStatement, skipGroup, sourceOf, statementEnd } from './statements.js';
import type { Code, Token } from './types.js';

const SCOPES: ReadonlySet<string> = new Set(['global', 'local', 'shared', 'extern']);

export function opensDeclaration({ text }: Token): boolean {
  return SCOPES.has(text) || ARRAY_TYPES.has(text) || text === 'array';
}

/** Whether the token is a whole name: not `@name`, and not glued to a `$1`. */
function isPlainName(code: Code, index: number): boolean {
  const [before, token, after] = [code.tokens[index - 1], code.tokens[index], code.tokens[index + 1]];
  if (token?.type !== 'name' || !isName(token.text) || before?.text === '@') return false;
  const isGlued = (other: Token | undefined): boolean =>
    other?.type === 'argument' && (other.end === token.start || other.start === token.end);
  return !isGlued(before) && !isGlued(after);
}

function skipSubscripts(code: Code, from: number): number {
  let index = from;
  while (code.tokens[index]?.text === '[') index = skipGroup(code, index);
  return index;
}

/** The index of the comma or the end of statement that follows an initialiser. */
function valueEnd(code: Code, from: number): number {
  let index = from;
  while (!endsStatement(code.tokens[index]) && code.tokens[index]?.text !== ',') index = skipGroup(code, index);
  return index;
}

/** Reads the `global`, `local` or array declaration at `start`, and returns the index after it. */
export function readDeclaration(reader: Reader, start: number): number {
  const { code } = reader;
  const { tokens } = code;
  const found: { index: number; words: string[]; subscripts: string; value: string }[] = [];
  const scope = new Set<string>();
  let type: string[] = [];
  let index = start;
  for (let token = tokens[index]; token && !endsStatement(token); token = tokens[index]) {
    if (token.type === 'keyword') {
      if (SCOPES.has(token.text)) scope.add(token.text);
      else if (token.text === 'array')
        type = ARRAY_TYPES.has(tokens[index - 1]?.text ?? '') ? [sourceOf(code, index - 1, index), 'array'] : ['array'];
      else if (!ARRAY_TYPES.has(token.text)) break;
      index++;
    } else if (isPlainName(code, index) && tokens[index + 1]?.text !== ':') {
      const afterName = skipSubscripts(code, index + 1);
      const end = tokens[afterName]?.text === '=' ? valueEnd(code, afterName + 1) : afterName;
      const subscripts = sourceOf(code, index + 1, afterName);
      found.push({ index, words: [...scope, ...type], subscripts, value: sourceOf(code, afterName + 1, end) });
      index = end;
    } else {
      index = skipGroup(code, index);
    }
  }

  const range = rangeOf(code, start, index);
  for (const { index: at, words, subscripts, value } of found) {
    const kind = (['array', 'local', 'global'] as const).find((word) => words.includes(word));
    const token = tokens[at];
    if (!kind || !token) continue;
    const object = addObject(reader, kind, token.text, token.start, range);
    // In a statement that runs over several lines, each name is found on its own.
    const own = reader.lines.span(token.start, token.end);
    if (own.line > object.line) Object.assign(object, { line: own.line, column: own.column });
    object.declaration = `${words.join(' ')} ${token.text}${subscripts}`;
    if (value) object.value = value;
  }
  return index;
}

export function readConstant(reader: Reader, start: number): void {
  const { code } = reader;
  const token = code.tokens[start + 1];
  if (!token || !isPlainName(code, start + 1)) return;
  const first = code.tokens[start + 2]?.text === '=' ? start + 3 : start + 2;
  const last = statementEnd(code, start + 1);
  const object = addObject(reader, 'constant', token.text, token.start, rangeOf(code, start, last));
  object.declaration = `constant ${token.text}`;
  if (first < last) object.value = sourceOf(code, first, last);
}

/** Reads `name = value` or `name[key] = value`, which outside all braces makes a global. */
export function readAssignment(reader: Reader, start: number, last: number): void {
  const { code } = reader;
  const targets: { token: Token; indexed: boolean }[] = [];
  let first = start;
  for (let token = code.tokens[first]; token && isPlainName(code, first); token = code.tokens[first]) {
    const operator = skipSubscripts(code, first + 1);
    if (code.tokens[operator]?.text !== '=') break;
    targets.push({ token, indexed: operator > first + 1 });
    first = operator + 1;
  }
  for (const { token, indexed } of targets) {
    const object = addObject(reader, 'global', token.text, token.start, rangeOf(code, start, last));
    object.undeclared = true;
    object.declaration = indexed ? `${token.text}[]` : token.text;
    if (!indexed && first < last) object.value = sourceOf(code, first, last);
  }
}
