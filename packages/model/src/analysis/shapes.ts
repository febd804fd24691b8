import { type Code, indexFrom, type ParsedObject, skipGroup, sourceOf } from '#parser';
import { UPDATES } from './roles.js';
import type { Scan } from './scan.js';
import { wordBit } from './words.js';

/** How a macro can be used, as its body tells. */
export interface Shape {
  isFunction: boolean;
  /** Whether its body can stand in an expression. A name means that it can if that name can. */
  isValue: boolean | string;
  /** Whether it swallows the words after it; and which of them it uses as code, and runs as statements. */
  takesWords: boolean;
  evaluates: number;
  runs: number;
}

/** The tokens of a body, without the line breaks around them; null where an expression yields the body. */
export function bodyTokens(code: Code, { body }: ParsedObject): { first: number; last: number } | null {
  if (!body) return null;
  let first = indexFrom(code.tokens, body.start);
  if (code.tokens[first - 1]?.type !== 'open') return null;
  let last = code.partners[first - 1] ?? first;
  while (first < last && code.tokens[first]?.type === 'newline') first++;
  while (first < last && code.tokens[last - 1]?.type === 'newline') last--;
  return { first, last };
}

function readIsValue(code: Code, first: number, last: number): Shape['isValue'] {
  for (let index = first; index < last; index = skipGroup(code, index)) {
    const { type, text = '' } = code.tokens[index] ?? {};
    if (type === 'newline' || (type === 'keyword' && text !== 'in')) return false;
    if (text === ';' || text === '{' || text === '=' || UPDATES.has(text)) return false;
  }
  const lead = code.tokens[first];
  if (!lead || first === last) return false;
  if (lead.type !== 'name') return true;
  const next = first + 1 < last ? code.tokens[first + 1] : undefined;
  if (next?.text === '(' || next?.text === '[') return true;
  // `name 5` and `name $1` run a macro with an argument.
  return next?.type === 'number' || next?.type === 'argument' ? false : lead.text;
}

export function readShape({ code, starts }: Scan, object: ParsedObject): Shape {
  const shape: Shape = { isFunction: object.params !== null, isValue: false, takesWords: false, evaluates: 0, runs: 0 };
  if (shape.isFunction) return shape;
  const body = bodyTokens(code, object);
  if (!body) return { isFunction: false, isValue: true, takesWords: object.kind === 'rdef', evaluates: -1, runs: 0 };
  shape.isValue = readIsValue(code, body.first, body.last);
  const start = code.tokens[body.first]?.start ?? 0;
  const source = sourceOf(code, body.first, body.last);
  for (let at = source.indexOf('$'); at >= 0; ) {
    const index = indexFrom(code.tokens, start + at + 1) - 1;
    const token = code.tokens[index];
    // This one may stand in a comment, after the token.
    const isInToken = token !== undefined && start + at < token.end;
    at = source.indexOf('$', isInToken ? token.end - start : at + 1);
    if (!isInToken) continue;
    if (token.type === 'string') shape.takesWords ||= /\$[\d*@#]/.test(token.text);
    if (token.type !== 'argument' || token.text.startsWith('%')) continue;
    shape.takesWords = true;
    const which = token.text.slice(token.text.indexOf('$') + 1);
    const isAll = which === '*' || which === '@';
    const bit = wordBit(isAll ? 1 : Number(which) || 0);
    shape.evaluates |= isAll ? -1 : bit;
    const next = code.tokens[index + 1];
    const isGlued = next?.type === 'name' && next.start === token.end;
    if (starts[index] && !isGlued && next?.type !== 'punctuation') shape.runs |= bit;
    else if (starts[index] && (next?.text === ';' || next?.text === '}')) shape.runs |= bit;
  }
  return shape;
}
