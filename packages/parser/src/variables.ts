import { ARRAY_TYPES } from './keywords.js';
import { MAX_OBJECTS } from './limits.js';
import { addObject, isName, type Reader, rangeOf } from './reader.js';
import { endsStatement, skipGroup, skipSubscripts, sourceOf, statementEnd } from './statements.js';
import type { Code, ParsedObject, Range, Token } from './types.js';

const SCOPES: ReadonlySet<string> = new Set(['global', 'local', 'shared', 'extern']);

const DECLARING: ReadonlySet<string> = new Set([...SCOPES, ...ARRAY_TYPES, 'array']);

export function opensDeclaration({ text }: Token): boolean {
  return DECLARING.has(text);
}

/** Whether the token is a whole name: not `@name`, and not glued to a `$1`. */
function isPlainName(code: Code, index: number): boolean {
  const token = code.tokens[index];
  if (token?.type !== 'name' || !isName(token.text)) return false;
  const before = index > 0 ? code.tokens[index - 1] : undefined;
  const after = code.tokens[index + 1];
  if (before?.text === '@' || (before?.type === 'argument' && before.end === token.start)) return false;
  return after?.type !== 'argument' || after.start !== token.end;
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
  const first = reader.objects.length;
  const scope: string[] = [];
  let type = '';
  let index = start;
  for (let token = tokens[index]; token && !endsStatement(token); token = tokens[index]) {
    if (token.type === 'keyword') {
      if (SCOPES.has(token.text)) {
        if (!scope.includes(token.text)) scope.push(token.text);
      } else if (token.text === 'array') {
        const element = tokens[index - 1]?.text ?? '';
        type = ARRAY_TYPES.has(element) ? `${element} array ` : 'array ';
      } else if (!ARRAY_TYPES.has(token.text)) break;
      index++;
    } else if (isPlainName(code, index) && tokens[index + 1]?.text !== ':') {
      const afterName = skipSubscripts(code, index + 1);
      const end = tokens[afterName]?.text === '=' ? valueEnd(code, afterName + 1) : afterName;
      const kind = type ? 'array' : scope.includes('local') ? 'local' : scope.includes('global') && 'global';
      const isDropped = scope[0] === 'local' && reader.owner !== null && !reader.mayDescribe;
      if (kind && !isDropped && reader.objects.length < MAX_OBJECTS) {
        const object = addObject(reader, kind, token.text, token.start, rangeOf(code, start, index));
        const words = scope.length > 0 ? `${scope.join(' ')} ${type}` : type;
        object.declaration = words + token.text + sourceOf(code, index + 1, afterName);
        object.value = sourceOf(code, afterName + 1, end) || undefined;
      }
      index = end;
    } else {
      index = skipGroup(code, index);
    }
  }
  if (reader.objects.length > first) placeNames(reader, reader.objects.slice(first), rangeOf(code, start, index));
  return index;
}

/** The names of a statement share its range. Where it runs over several lines, each is found on its own. */
function placeNames({ lines }: Reader, objects: ParsedObject[], statement: Range): void {
  const { end, line, endLine } = lines.span(statement.start, statement.end);
  for (const object of objects) {
    object.end = end;
    object.endLine = endLine;
    const own = endLine > line ? lines.span(object.nameStart, object.nameStart) : null;
    if (!own || own.line === line) continue;
    object.line = own.line;
    object.column = own.column;
  }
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
  for (const { token, indexed } of targets.slice(0, MAX_OBJECTS - reader.objects.length)) {
    const object = addObject(reader, 'global', token.text, token.start, rangeOf(code, start, last));
    object.undeclared = true;
    object.declaration = indexed ? `${token.text}[]` : token.text;
    if (!indexed && first < last) object.value = sourceOf(code, first, last);
  }
}
