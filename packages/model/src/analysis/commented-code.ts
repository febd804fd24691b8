import { type Token, tokenize } from '#parser';
import { BUILTINS } from '../builtins.js';

const MAX_LENGTH = 400;
const SMALL_WORDS = new Set(
  `a an and are as at be before after by each every for from if in into is it must not of on once or our should
   that the then this times to up use uses was we when will with you your`.split(/\s+/),
);

function isWord(token: Token | undefined): boolean {
  return token?.type === 'name' || token?.type === 'number' || token?.type === 'keyword';
}

/** Whether two bare words stand side by side, as they seldom do in an expression and always do in a sentence. */
function readsAsProse(tokens: Token[]): boolean {
  return tokens.some((token, index) => token.type !== 'keyword' && isWord(token) && tokens[index + 1]?.type === 'name');
}

/** Whether a comment's text is a line of code. `commands` are the macros that the file itself runs or defines. */
export function isCommentedCode(text: string, commands: ReadonlySet<string>): boolean {
  if (text.length > MAX_LENGTH) return false;
  const tokens = tokenize(text).tokens.filter(({ type }) => type !== 'space' && type !== 'comment');
  const [head, ...rest] = tokens;
  const last = tokens.at(-1)?.text ?? '';
  if (!head) return false;
  if (/^[{}'\s;]+$|^\s*\}\s*else\b/.test(text)) return true;
  if (/^\s*r?def\s+\w+\s*(?:\([\w\s,]*\)\s*)?['"{]|^\s*(?:q?do)\s+\S*[./]\w\S*\s*$/.test(text)) return true;
  if (last === '.' || last === ':' || last === ',' || last === '?' || last === '!') return false;
  if (head.type === 'keyword') {
    if (/^(?:if|for|while)$/.test(head.text)) return rest[0]?.text === '(' && /[){;}]$/.test(last);
    return /^(?:global|local|constant)$/.test(head.text) && rest.some(({ text }) => /_|^[A-Z\d]+$|^=$/.test(text));
  }
  if (head.type !== 'name') return false;
  if (/^\s*\w+(?:\[[^\]]*\])*\s*[-+*/]?=(?!=)/.test(text)) return !readsAsProse(tokens);
  if (rest[0]?.text === '(' && rest[0].start === head.end) return /^[);]$/.test(last) && !readsAsProse(tokens);
  return isCommand(head.text, rest, commands);
}

function isCommand(name: string, rest: Token[], commands: ReadonlySet<string>): boolean {
  const kind = BUILTINS.get(name)?.kind;
  const isOwn = commands.has(name) || name.includes('_');
  if (!isOwn && kind !== 'standard-macro' && kind !== 'command') return false;
  if (rest.some(({ text }) => SMALL_WORDS.has(text) || text === ':' || text === '<')) return false;
  const words = rest.filter(({ type }) => type === 'name').length;
  const values = rest.filter(({ type }) => type === 'number' || type === 'string').length;
  // A lone `plot` or `count` is as likely a heading; a lone `wa` or `ct` is not.
  if (values === 0) return isOwn ? words <= 1 : name.length <= 3 && words === 0;
  return words <= values + 1 && !(rest.at(-1)?.type === 'name' && rest.at(-2)?.type === 'number');
}
