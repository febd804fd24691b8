import type { Code, Token } from '#parser';
import { indexFrom } from '#parser';
import type { Mention } from './arguments.js';

/** How many tokens around a `$1` may belong to its assignment. */
const REACH = 24;
/** `@@` stands for the argument, and `#` for `$#`. */
const ASSIGNMENT =
  /(?:^|[;{})] |else |local |global )([A-Za-z_]\w*)(?: \[ (\S+) \])?(?: \[ (\S+) \])? = (\(? ?#[^;?]*\? )?(?:(?:int |fabs |motor_num |cnt_num )?\( @@ \)|@@)(?: :| ;| \}|$)/;
const GUARD = /if \( # (?:(>=|==|>) (\d+) )?\) (?:[;{] )*(?:local )?[^;{}=]+= [^;]*@@/;

/** The statement around the token at `index`, and the end of the one before, with one space between tokens. */
function surroundings(tokens: Token[], index: number): string {
  const spell = ({ type, text }: Token): string => {
    if (type === 'newline' || type === 'open' || type === 'close') return ';';
    if (type === 'argument') return text.endsWith('#') ? '#' : '$';
    return text.slice(0, 60).replaceAll(' ', '_');
  };
  const before = tokens.slice(Math.max(0, index - REACH), index).map(spell);
  return [...before, '@@', ...tokens.slice(index + 1, index + 3).map(spell)].join(' ');
}

function followsEquals(tokens: Token[], index: number): boolean {
  for (let at = index - 1; at >= Math.max(0, index - REACH) && tokens[at]?.type !== 'newline'; at--) {
    if (tokens[at]?.text === '=') return true;
  }
  return false;
}

function nameAt(code: Code, { start, position }: Mention): { name: string; optional: boolean } | null {
  const index = indexFrom(code.tokens, start + 1) - 1;
  if (!/^\\*["']?\\*\$+\d+\\*["']?$/.test(code.tokens[index]?.text.slice(0, 20) ?? '')) return null;
  // Most arguments are passed on or compared, and have no `=` before them.
  if (!followsEquals(code.tokens, index)) return null;
  const text = surroundings(code.tokens, index);
  const [found, variable = '', first, second, condition] = ASSIGNMENT.exec(text) ?? [];
  if (!found) return null;
  // `A[chi]` and `SETUP["gain"]` are named by their key.
  const key = second ?? first;
  const name = key === undefined ? variable : variable === 'A' ? key : /^"(\w+)"$/.exec(key)?.[1];
  if (!name || !/^_*[A-Za-z]\w*$/.test(name)) return null;
  const guard = GUARD.exec(text);
  const least = guard && (guard[1] ? Number(guard[2]) + (guard[1] === '>' ? 1 : 0) : 1);
  return { name, optional: condition !== undefined || least === position };
}

/** `<kelvin> [<minutes>]`, from statements such as `kelvin = $1`; null if most arguments go unnamed. */
export function assignedArguments(code: Code, mentions: Mention[], count: number): string | null {
  const named = new Map<number, { name: string; optional: boolean }>();
  const taken = new Set<string>();
  for (const mention of mentions) {
    const found = mention.position > 0 && !named.has(mention.position) ? nameAt(code, mention) : null;
    if (!found || taken.has(found.name)) continue;
    named.set(mention.position, found);
    taken.add(found.name);
  }
  if (named.size === 0 || named.size * 2 < count) return null;
  const all = Array.from({ length: count }, (_, at) => named.get(at + 1) ?? { name: `arg${at + 1}`, optional: false });
  // Only the last arguments can be left out.
  const required = all.map(({ optional }) => optional).lastIndexOf(false);
  return all.map(({ name }, at) => (at > required ? `[<${name}>]` : `<${name}>`)).join(' ');
}
