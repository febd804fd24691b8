// What each macro and the top level do when they run: their effects and their calls, in order.

import { BUILTINS } from '#language';
import { bodyOf, indexFrom, isEval, type ParsedObject, type Range, type Syntax, visit } from '#parser';
import { getOrAdd } from '#queries';
import type { SpecObject } from '../../model/types.js';
import { shorten } from '../../shorten.js';
import type { NameReference } from '../code/bind.js';
import { evaluatedIn, holdsCode } from '../code/evaluated.js';
import { type FileCode, referenceAt } from '../code/file-code.js';
import { isOpenEnded } from '../code/open-end.js';
import { isPlain } from '../code/own-arguments.js';
import type { Template } from '../code/templates.js';
import { effectsOfCall, effectsOfSubscript, type Found, hidesWords } from './effect-sites.js';
import { expandAt } from './expansion.js';
import { invocationsOf, passedArgument } from './invocations.js';
import type { Actions, CallSite } from './types.js';

/** The code that runs together: a macro's body, or the top level, with the strings that it gives to `eval`. */
interface Run {
  owner: ParsedObject | null;
  actions: Actions;
  names: Set<string>;
  /** Whether it, or the macro that defines it, has written a scan's header so far. */
  hasScanHead: boolean;
  /** The outermost loop that is open and began after that header. */
  scanLoop: Syntax.Node | null;
}

const MACRO_ROLES = new Set(['statement', 'function', 'value', 'mnemonic']);

/** The most assignments, and the most calls, that are looked at before the use of a variable. */
const MAX_BETWEEN = 100;

const LOOPS = new Set<Syntax.Node['type']>(['while', 'for', 'forIn']);

function takesCode(node: Syntax.Node): boolean {
  return node.type === 'definition' || (node.type === 'call' && (node.callee.text === 'cdef' || isEval(node)));
}

function lineOf(code: FileCode, { start }: Pick<Range, 'start'>): number {
  return code.parsed.lines.lineAt(start);
}

function addComputed(code: FileCode, { actions }: Run, range: Range): void {
  actions.computed.push({ line: lineOf(code, range), source: shorten(code.sourceOf(range)) });
}

function addEffects(code: FileCode, { actions, scanLoop }: Run, node: Syntax.Node, effects: Found[]): void {
  for (const effect of effects)
    actions.effects.push({ line: lineOf(code, node), isInScan: scanLoop !== null, ...effect });
}

type Called = Pick<CallSite, 'name' | 'arguments' | 'passesAll' | 'isAlias'>;

function addCall(code: FileCode, run: Run, node: Syntax.Node, ancestors: readonly Syntax.Node[], called: Called): void {
  run.actions.calls.push({
    start: node.start,
    end: node.end,
    line: lineOf(code, node),
    name: called.name,
    arguments: called.arguments,
    passesAll: called.passesAll,
    isAlias: called.isAlias,
    isInScan: run.scanLoop !== null,
    isConditional: Boolean(referenceAt(code, node.start)?.scope.branch),
    statementEnd: (ancestors[1] ?? node).end,
  });
}

function isAlias(code: FileCode, { owner }: Run, node: Syntax.Node): boolean {
  const body = owner && isPlain(owner) ? bodyOf(owner) : null;
  if (node.type !== 'command' || node.statement || body?.type !== 'body') return false;
  if (node.end !== body.statements.at(-1)?.end || !isOpenEnded(code, node, body)) return false;
  return !/\$[1-9*@#]/.test(code.sourceOf(body));
}

function addInvocations(
  code: FileCode,
  run: Run,
  node: Syntax.Call | Syntax.Command,
  ancestors: readonly Syntax.Node[],
): void {
  for (const invocation of invocationsOf(node, ancestors)) {
    const { name, passesAll } = invocation;
    const reference = name.type === 'name' ? referenceAt(code, name.start) : undefined;
    if (name.type !== 'name' || reference?.role === 'fragment') addComputed(code, run, node);
    if (!reference || reference.local || reference.role === 'fragment') continue;
    const call = { name, arguments: invocation.arguments, passesAll, isAlias: isAlias(code, run, node) };
    const builtin = BUILTINS.get(name.text);
    run.hasScanHead ||= builtin?.startsScan === true;
    if (builtin?.effect) addEffects(code, run, node, effectsOfCall(code, node, call));
    if (builtin?.kind === 'function') continue;
    if (hidesWords(code, node, call)) addComputed(code, run, node);

    const given = call.arguments.map((argument) => passedArgument(code, argument));
    addCall(code, run, node, ancestors, { name: name.text, arguments: given, passesAll, isAlias: call.isAlias });
  }
}

/** Adds what an `eval` of a variable runs, as if it stood on that line. */
function addEvaluated(code: FileCode, run: Run, node: Syntax.Call, ancestors: readonly Syntax.Node[]): void {
  const { snippets = [], isComplete = false } = evaluatedIn(code).get(node) ?? {};
  let isComputed = !isComplete;
  for (const snippet of snippets) {
    const inner = readRuns(snippet.code).get(snippet.code.parsed.objects[0] ?? null);
    const call = {
      arguments: snippet.arguments.map((value) => ({ code: value, text: value })),
      passesAll: false,
      isAlias: false,
    };
    const expand = (template: Template): Template => expandAt(template, { call });
    const { effects = [], calls = [], computed = [] } = inner?.actions ?? {};
    const found = effects.map(({ kind, action, target, member, value }) => ({
      kind,
      action,
      target: expand(target),
      member: member && expand(member),
      value: value && expand(value),
    }));
    addEffects(code, run, node, found);
    for (const each of calls) {
      const given = each.arguments.map((argument) => ({ code: expand(argument.code), text: expand(argument.text) }));
      addCall(code, run, node, ancestors, { ...each, arguments: given });
    }
    for (const name of inner?.names ?? []) run.names.add(name);
    isComputed ||= computed.length > 0;
  }
  if (isComputed) addComputed(code, run, node);
}

/** Records the macros that run between the assignment to a variable and this use of it. */
function addExposed(code: FileCode, { actions }: Run, use: NameReference): void {
  const { name, start, local, scope } = use;
  const writes = code.writes.get(scope.body)?.get(local ?? name) ?? [];
  const earlier = writes.slice(0, indexFrom(writes, start + 1)).slice(-MAX_BETWEEN);
  const overwrite = earlier.findLast(
    ({ value, reference }) =>
      typeof value !== 'string' &&
      reference.scope.branch === scope.branch &&
      !code.sourceOf(value).split(/\W/).includes(name),
  );
  const since = (overwrite ?? earlier[0])?.start ?? start;
  const calls = actions.calls.slice(-MAX_BETWEEN).filter((call) => call.start >= since && call.end <= start);
  const callees = [...new Set(calls.map((call) => call.name))];
  if (callees.length > 0) actions.exposed.push({ line: lineOf(code, use), name, callees });
}

function addName(code: FileCode, run: Run, name: Syntax.Name, parent: Syntax.Node | undefined): void {
  const reference = referenceAt(code, name.start);
  if (reference && (reference.role === 'mnemonic' || (parent && isEval(parent)))) addExposed(code, run, reference);

  if (!reference || reference.local || !MACRO_ROLES.has(reference.role)) return;
  run.names.add(name.text);
  // A standard macro that stands for a function call, such as `calcA`, also runs inside an expression.
  if (reference.role === 'value' && !reference.scope.command && BUILTINS.get(name.text)?.effect?.action === 'assign') {
    addEffects(code, run, name, effectsOfCall(code, name, { name, arguments: [], passesAll: false }));
  }
}

function readRuns(code: FileCode): Map<ParsedObject | null, Run> {
  const all = new Map<ParsedObject | null, Run>();
  function runOf(owner: ParsedObject | null): Run {
    const hasScanHead = Boolean(owner?.owner && all.get(owner.owner)?.hasScanHead);
    const actions = { effects: [], calls: [], names: [], computed: [], exposed: [] };
    return getOrAdd(all, owner, () => ({ owner, actions, names: new Set<string>(), hasScanHead, scanLoop: null }));
  }
  const runs = [runOf(null)];
  // The calls of `eval`, `cdef` and the definitions around a node. The innermost decides when a string of code runs.
  const takers: Syntax.Node[] = [];

  visit(code.parsed.tree, {
    enter(node, ancestors) {
      const run = runs.at(-1) ?? runOf(null);
      if (node.type === 'body') {
        const taker = takers.at(-1);
        const owner = taker && isEval(taker) ? run.owner : code.ownerAt(node.inside.start);
        // Code that is stored under a computed name belongs to no macro that is known.
        if (owner === run.owner && !(taker && isEval(taker))) return 'skip';
        runs.push(runOf(owner));
      } else if (node.type === 'name') addName(code, run, node, ancestors.at(-1));
      else if (node.type === 'subscript' && !referenceAt(code, node.start)?.local) {
        addEffects(code, run, node, effectsOfSubscript(code, node, ancestors.at(-1)));
      } else if (node.type === 'call' || node.type === 'command') {
        if (node.type === 'call' && isEval(node) && !holdsCode(node.arguments[0]))
          addEvaluated(code, run, node, ancestors);
        addInvocations(code, run, node, ancestors);
      } else if (run.hasScanHead && LOOPS.has(node.type)) run.scanLoop ??= node;
      if (takesCode(node)) takers.push(node);
      return undefined;
    },
    leave(node) {
      const run = runs.at(-1);
      if (run?.scanLoop === node) run.scanLoop = null;
      if (node.type === 'body') runs.pop();
      if (takers.at(-1) === node) takers.pop();
    },
  });

  for (const macro of code.objects.keys()) {
    const body = bodyOf(macro);
    if (body && body.type !== 'string' && !holdsCode(body)) addComputed(code, runOf(macro), body);
  }
  return all;
}

/** The actions of each macro. Those of the top level have the key null. */
export function readActions(code: FileCode): Map<SpecObject | null, Actions> {
  return new Map(
    [...readRuns(code).values()].flatMap(({ owner, actions, names }) => {
      const macro = owner && code.objects.get(owner);
      return macro === undefined ? [] : [[macro, { ...actions, names: [...names] }]];
    }),
  );
}
