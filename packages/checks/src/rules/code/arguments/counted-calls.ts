// The calls of a file whose arguments can be counted. SPEC expands macros as text, so this is often impossible.
import { isEval, type Range, type Syntax } from '#parser';
import { query } from '#queries';
import {
  type Caller,
  definitionsFor,
  expressionOf,
  type HeldBody,
  invocationsOf,
  isOpenEnded,
  type PlacedCall,
  type Project,
  referenceAt,
  type SpecObject,
} from '#semantics';
import { sourceOfBody } from '../macro-source.js';
import { HELP_NAME } from './complaints.js';
import { MAX_COUNT } from './count-outcomes.js';
import type { Checked } from './demands.js';

export interface CountedCall extends Range {
  name: string;
  /** Whether its arguments are words, and not in parentheses. */
  isCommand: boolean;
  arguments: Syntax.Node[];
  caller: Caller;
}

/** A longer call is not counted, so that deeply nested calls take linear time. */
const MAX_LENGTH = 2000;
const holdsSeveral = query(
  (project: Project, macro: SpecObject) =>
    !macro.params && (macro.kind !== 'def' || /[\s,$]/.test(sourceOfBody(project, macro).trim())),
);

/** Whether a name is a macro that may stand for several arguments, as after `def RANGE '0 1 10'`. */
function isList({ project }: Checked, caller: Caller, name: string): boolean {
  return definitionsFor(project, caller, name)?.some((macro) => holdsSeveral(project, macro)) ?? true;
}

function mayBeSeveral(checked: Checked, caller: Caller, argument: Syntax.Node): boolean {
  const node = expressionOf(argument);
  if (node.type === 'name') return isList(checked, caller, node.text);
  if (node.type === 'string' || node.type === 'call') return false;
  return node.type === 'error' || /\$[*@]|%[-\d.]{0,9}s/.test(checked.code.sourceOf(node));
}

/** Whether a command may get more words: from the call of the macro that it ends, or from an appended string. */
function mayGetMoreWords({ code, file }: Checked, caller: Caller, command: Syntax.Command, around?: HeldBody): boolean {
  if (!around || !isOpenEnded(code, command, around.body)) return false;
  if (around.holder?.type !== 'definition') return !(around.holder && isEval(around.holder));
  return !(caller.macro && file.facts.shapes.get(caller.macro)?.takesWords);
}

function toCounted(checked: Checked, { node, ancestors, around }: PlacedCall): CountedCall | null {
  const { code, file } = checked;
  if (node.type === 'print' || node.end - node.start > MAX_LENGTH || ancestors.at(-1)?.type === 'error') return null;
  const isCommand = node.type === 'command';
  const caller = { file, macro: code.siteAt(node.start).macro };
  if (isCommand && (node.statement || mayGetMoreWords(checked, caller, node, around))) return null;
  // Any other macro that runs its words as a command may add to them.
  const runsWords = isCommand && /^if[pd]$/.test(node.name.text);
  const call = invocationsOf(node, ancestors).at(runsWords ? -1 : 0);
  const reference = call && referenceAt(code, call.name.start);
  if (call?.name.type !== 'name' || !reference || reference.local || reference.role === 'fragment') return null;
  if (call.passesAll || call.arguments.length >= MAX_COUNT) return null;
  if (call.arguments.some((argument) => mayBeSeveral(checked, caller, argument))) return null;
  const { text: name, start } = call.name;
  return { name, start, end: node.end, isCommand, arguments: call.arguments, caller };
}

export function countedCalls(checked: Checked): CountedCall[] {
  return checked.code.calls.flatMap((call) => toCounted(checked, call) ?? []);
}

/** A macro may be run without arguments just to have it print its usage. */
export function asksForUsage({ name, caller: { macro }, arguments: given }: CountedCall): boolean {
  return given.length === 0 && macro !== null && (macro.name === name || HELP_NAME.test(macro.name));
}
