import { type Code, endsStatement, skipSubscripts, type Token } from '#parser';
import type { Block } from './blocks.js';
import type { Role, Scan } from './scan.js';
import { TAKES_MNEMONIC } from './words.js';

export const UPDATES: ReadonlySet<string> = new Set('+= -= *= /= %= <<= >>= &= ^= |= ++ --'.split(' '));

/** The built-in functions that fill a variable, with the first and last argument that they fill. */
const FILLERS = new Map<string, [first: number, last: number]>([
  ['split', [1, 1]],
  ['rsplit', [1, 1]],
  ['array_read', [1, 1]],
  ['array_copy', [0, 0]],
  ['sscanf', [2, Infinity]],
]);

function isFilled({ tokens }: Code, index: number, block: Block): boolean {
  const filled = FILLERS.get(tokens[block.start - 1]?.text ?? '');
  if (!filled || !/^[(,]$/.test(tokens[index - 1]?.text ?? '')) return false;
  let argument = 0;
  // Past the last argument that matters, the count need go no further.
  for (let at = index - 1, depth = 0; at > block.start && argument < 3; at--) {
    const text = tokens[at]?.text;
    if (text === ')' || text === ']') depth++;
    else if (text === '(' || text === '[') depth--;
    else if (text === ',' && depth === 0) argument++;
  }
  return argument >= filled[0] && argument <= filled[1];
}

/** The role of the name at `index`, as far as the tokens around it tell. */
export function roleOf({ code, starts }: Scan, index: number, block: Block): Role {
  const { tokens } = code;
  const before = tokens[index - 1]?.text ?? '';
  const next = tokens[index + 1];
  const afterTarget = next?.text === '[' ? skipSubscripts(code, index + 1) : index + 1;
  const after = tokens[afterTarget]?.text ?? '';
  const opener = block.start === index - 1 ? (tokens[index - 2]?.text ?? '') : '';
  if (after === '=' || before === 'delete' || (opener === 'for' && after === 'in')) return 'write';
  if ((after.length > 1 && UPDATES.has(after)) || before === '++' || before === '--') return 'update';
  // `name [x]` is how a usage line shows an optional argument.
  if (starts[index] && (next?.text !== '[' || next.start > (tokens[index]?.end ?? 0))) return 'statement';
  if (next?.text === '(') return 'function';
  if (block.kind === 'group' && isFilled(code, index, block)) return 'write';
  if (afterTarget > index + 1) return 'variable';
  return opener !== '' && TAKES_MNEMONIC.has(opener) ? 'mnemonic' : 'value';
}

function touches(left: Token | undefined, right: Token | undefined): boolean {
  return left !== undefined && left.end === right?.start;
}

function isOperand(token: Token | undefined): boolean {
  return token?.type === 'name' || token?.type === 'argument';
}

/** Whether the name is only part of one: glued to a `$1` or a `%s`, or at the edge of a string that is joined to more. */
export function isFragment({ tokens }: Code, index: number): boolean {
  const before = tokens[index - 1];
  const token = tokens[index];
  const after = tokens[index + 1];
  if (before?.type === 'argument' && touches(before, token)) return true;
  if (after?.type === 'argument' && touches(token, after)) return true;
  if (after?.type === 'close' && after.text !== '}' && touches(token, after) && isOperand(tokens[index + 2]))
    return true;
  if (before?.type !== 'open' || !touches(before, token) || tokens[index - 2]?.type !== 'name') return false;
  const keyword = tokens[index - 3];
  return keyword?.type !== 'keyword' && keyword?.type !== 'argument' && !endsStatement(keyword);
}
