import { BUILTINS } from '#language';
import { definitionsFor, type SpecObject, shorten } from '#semantics';
import { argumentCount } from '../shared/wording.js';
import { MAX_COUNT } from './arguments/count-outcomes.js';
import { asksForUsage, type CountedCall, countedCalls } from './arguments/counted-calls.js';
import { firstLacking } from './arguments/demands.js';
import { findRefusal, type Refusal } from './arguments/refusals.js';
import { type CodeInput, defineCodeRule } from './code-rule.js';

const MAX_USAGE_LENGTH = 200;

function placeOf({ nameOf }: CodeInput, { file, line }: SpecObject): string {
  return `${nameOf(file)}:${line}`;
}

function messageForCall(input: CodeInput, { name, caller, arguments: given }: CountedCall): string | null {
  const macros = definitionsFor(input.project, caller, name) ?? [];
  const [macro] = macros;
  if (!macro?.params || !macros.every((each) => firstLacking(input.project, each, given.length))) return null;
  const lacking = shorten(firstLacking(input.project, macro, given.length) ?? '');
  const usage = `${shorten(name)}(${shorten(macro.params.slice(0, MAX_COUNT).join(', '))})`;
  return `This call gives no "${lacking}", so "${shorten(name)}" will work with 0 or empty text in its place. Call it as "${usage}"; see ${placeOf(input, macro)}.`;
}

/** The words that a command takes: from its own usage line, or else from that of the macro that it wraps. */
function usageOf(name: string, own: SpecObject | undefined, refusal: Refusal): string | undefined {
  const [line] = own?.usage?.lines ?? [];
  if (line) return line;
  const wrapped = refusal.macro?.usage?.lines.find((each) => each.startsWith(`${refusal.name} `));
  const words = refusal.macro ? wrapped?.slice(refusal.name.length + 1) : BUILTINS.get(refusal.name)?.usage?.words;
  return words && refusal.added === 0 ? `${name} ${words}` : undefined;
}

function messageForCommand(input: CodeInput, call: CountedCall): string | null {
  const { name, caller, arguments: given } = call;
  const count = given.length;
  if (asksForUsage(call)) return null;
  const sources = given.map(input.code.sourceOf);
  const piecesOf = (texts: string[]): number => texts.flatMap((text) => text.split(/\s+/)).length;
  const refusalOf = (words: number, unquoted = words) =>
    findRefusal(input.project, caller, name, { count: words, unquoted });
  const refusal = refusalOf(count, piecesOf(sources));
  // SPEC may split words at a space in brackets, where the parser does not.
  if (!refusal || !refusalOf(piecesOf(sources.map((text) => text.replace(/"[^"]*"/g, '""'))), piecesOf(sources)))
    return null;

  const accepted = Array.from({ length: MAX_COUNT + 1 }, (_, words) => words).filter((words) => !refusalOf(words));
  const more = accepted.find((words) => words > count);
  if (more === undefined || accepted.includes(count)) return null;
  const fewer = accepted.findLast((words) => words > 0 && words < count);
  const needs = `${fewer ? `${fewer} or ` : refusal.macro && accepted.includes(more + 1) ? 'at least ' : ''}${argumentCount(more)}`;
  const [own] = definitionsFor(input.project, caller, name) ?? [];
  const usage = usageOf(name, own, refusal);
  const remedy = usage && usage.length <= MAX_USAGE_LENGTH ? `Write "${usage}"` : 'Add what is missing';
  return `"${shorten(name)}" needs ${needs} and gets ${count || 'none'}, so it will refuse to run. ${remedy}${own ? `; see ${placeOf(input, own)}` : ''}.`;
}

export const tooFewArguments = defineCodeRule({
  id: 'too-few-arguments',
  meaning: 'A call lacks an argument that the macro needs.',
  *find(input) {
    for (const call of countedCalls(input)) {
      const message = call.isCommand ? messageForCommand(input, call) : messageForCall(input, call);
      if (message) yield { start: call.start, end: call.end, message };
    }
  },
});
