import { collapse } from '../../markup/white-space.js';

const MAX_CALL_LENGTH = 1000;
/** Words that show that a text is a sentence and not a list of arguments. */
const SENTENCE = /\b(?:is|are|was|the|an|will|can|cannot|must|should|not|has|does|needs|takes|requires|this|that)\b/i;

/** `SPEC> `, `12.FOURC> `, `> `, and the `a)` or `or` before one of several forms. */
export function withoutPrompt(line: string): string {
  return line.replace(/^(?:[\w.]{0,30}>+ ?(?=[A-Za-z_])|(?:\(?\w\)|or:?|[$%]) )/, '');
}

export function isSentence(text: string): boolean {
  return SENTENCE.test(text.slice(0, 400).replace(/<[^>]*>|\[[^\]]*\]|\([^)]*\)|"[^"]*"/g, ''));
}

/** The call on a line, without prompt, quotes, or the comment that follows it. */
export function toCall(line: string): string {
  const call = withoutPrompt(
    collapse(line)
      .slice(0, MAX_CALL_LENGTH)
      .replace(/^`+|`+\.?$/g, ''),
  );
  return call.replace(/ (?:#|--|-+>|\/\/|-|:)(?: .*|$)/, '');
}

/** The macro that a line calls: `name args`, or `result = name(args)`. */
export function calledName(call: string): string | undefined {
  return /^(?:[\w[\]]{1,60} ?= ?|p |print )?([A-Za-z_]\w*)(?=$|[ (])/.exec(call)?.[1];
}

export function isCallOf(line: string, name: string): boolean {
  const call = toCall(line);
  return (calledName(call) === name || call.startsWith(`${name} `)) && !isSentence(call.slice(name.length));
}

/** `<a>`, `[a]`, `(a, b)`, `%a%`, `a|b` and `...`: what marks a call as general. */
const PLACEHOLDER = /<[^<>]*>|\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}|%\w+%|(?<!\S)\S+\|\S+|\.{3}/g;

/** The words of a list of arguments that are not placeholders. */
export function bareWords(args: string): string[] {
  const rest = args.slice(0, MAX_CALL_LENGTH).replace(PLACEHOLDER, ' ').replace(PLACEHOLDER, ' ');
  return rest.split(' ').filter((word) => /\w/.test(word));
}

/**
 * Whether a line is nothing but a call of `name`, as the first line of a manual page is. A call with bare words looks
 * like a sentence about the macro, so it counts only if `isFollowed` by a line that begins a sentence.
 */
export function isSynopsis(line: string, name: string, isFollowed: boolean): boolean {
  const call = toCall(line);
  if (!isCallOf(line, name) || !line.endsWith(call)) return false;
  const words = bareWords(call.slice(call.indexOf(name) + name.length));
  if (words.length === 0) return true;
  return isFollowed && !/\w\.$/.test(call) && !/^[a-z]+[^siu]s$|^[A-Z][a-z]/.test(words[0] ?? '');
}

/** A key that is equal for two spellings of one call, such as `f( a,b )` and `f(<a>, <b>)`. */
export function callKey(call: string): string {
  return withoutPrompt(collapse(call))
    .replace(/[<>%"`]|[.:;]$/g, '')
    .replace(/ ?([[\](),|]) ?/g, '$1')
    .toLowerCase();
}

/** Splits the text into single calls: wrapped lines are joined, and `name or name x` is divided. */
export function toCalls(text: string, name: string): string[] {
  const forms: string[][] = [];
  let isOpen = false;
  for (const line of text.split('\n')) {
    const call = toCall(line);
    const last = forms.at(-1);
    const isWrapped = isOpen && (/^[[<]/.test(call) || last?.at(-1)?.endsWith('\\')) && !isExplanation(line);
    if (last && isWrapped) last.push(call);
    else if (call && !call.startsWith('#')) forms.push([call]);
    isOpen = call !== '' && collapse(line).endsWith(call);
  }
  const joined = forms.map((parts) =>
    parts.map((part, at) => (at < parts.length - 1 ? part.replace(/ ?(?:\\|\.\.\.)$/, '') : part)).join(' '),
  );
  return joined
    .flatMap((form) => `${form} `.replaceAll(` or ${name} `, `\n${name} `).split('\n'))
    .map((call) => call.trim().replace(/(?<=[\w>\]])\.$/, ''));
}

/** Whether the line explains an argument, as `<level> can be:` does, and so does not continue the call. */
function isExplanation(line: string): boolean {
  const rest = collapse(line.slice(0, 400)).replace(/<[^>]*>|\[[^\]]*\]/g, '');
  return /[:=]|\w+ \w+|^ [-\w]/.test(rest.replace(/ #.*/, ''));
}
