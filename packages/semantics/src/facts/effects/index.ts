// What each macro and the top level do when they run: their effects and their calls, in order.

import { BUILTINS } from '#language';
import { bodyOf, isEval, type ParsedObject, type Range, type Syntax, visit } from '#parser';
import type { SpecObject } from '../../model/types.js';
import { shorten } from '../../shorten.js';
import { type FileCode, referenceAt } from '../code/file-code.js';
import { effectsOfCall, effectsOfSubscript, type Found } from './effect-sites.js';
import { invocationsOf, passedArgument } from './invocations.js';
import type { Actions } from './types.js';

/** The code that runs together: a macro's body, or the top level, with the strings that it gives to `eval`. */
interface Run {
  owner: ParsedObject | null;
  actions: Actions;
  names: Set<string>;
}

const MACRO_ROLES = new Set(['statement', 'function', 'value', 'mnemonic']);

/** Whether the expression is literal code, or a `sprintf` whose format is code. */
function holdsCode(node: Syntax.Node | null | undefined): boolean {
  if (node?.type === 'call' && node.callee.text === 'sprintf') return node.arguments[0]?.type === 'body';
  return node?.type === 'body' || (node?.type === 'concatenation' && node.parts.every(({ type }) => type === 'body'));
}

/** The actions of each macro. Those of the top level have the key null. */
export function readActions(code: FileCode): Map<SpecObject | null, Actions> {
  const all = new Map<ParsedObject | null, Run>();
  function runOf(owner: ParsedObject | null): Run {
    const actions: Actions = { effects: [], calls: [], names: [], computed: [] };
    const run = all.get(owner) ?? { owner, actions, names: new Set() };
    all.set(owner, run);
    return run;
  }
  const lineOf = ({ start }: Range): number => code.parsed.lines.lineAt(start);
  function addComputed({ actions }: Run, range: Range): void {
    actions.computed.push({ line: lineOf(range), source: shorten(code.sourceOf(range)) });
  }
  function addEffects({ actions }: Run, node: Syntax.Node, effects: Found[]): void {
    for (const effect of effects) actions.effects.push({ line: lineOf(node), ...effect });
  }

  const runs = [runOf(null)];
  const formats: Syntax.Call[] = [];
  // The calls of `eval`, `cdef` and the definitions around a node. The innermost decides when a string of code runs.
  const takers: Syntax.Node[] = [];
  const takesCode = (node: Syntax.Node): boolean =>
    node.type === 'definition' || (node.type === 'call' && (node.callee.text === 'cdef' || isEval(node)));

  function addInvocations(run: Run, node: Syntax.Call | Syntax.Command, ancestors: readonly Syntax.Node[]): void {
    if (node.type === 'call' && isEval(node) && !holdsCode(node.arguments[0])) addComputed(run, node);
    for (const call of invocationsOf(node, ancestors)) {
      const { name, passesAll } = call;
      const reference = name.type === 'name' ? referenceAt(code, name.start) : undefined;
      if (name.type !== 'name' || reference?.role === 'fragment') addComputed(run, node);
      if (!reference || reference.local || reference.role === 'fragment') continue;
      addEffects(run, node, effectsOfCall(code, node, call, formats.at(-1)));
      if (BUILTINS.get(name.text)?.kind === 'function') continue;
      run.actions.calls.push({
        start: node.start,
        end: node.end,
        line: lineOf(node),
        name: name.text,
        arguments: call.arguments.map((argument) => passedArgument(code, argument, formats.at(-1))),
        passesAll,
        isConditional: reference.scope.branch !== null,
        statementEnd: (ancestors[1] ?? node).end,
      });
    }
  }

  visit(code.parsed.tree, {
    enter(node, ancestors) {
      const run = runs.at(-1) ?? runOf(null);
      if (node.type === 'body') {
        const taker = takers.at(-1);
        const owner = taker && isEval(taker) ? run.owner : code.ownerAt(node.inside.start);
        // Code that is stored under a computed name belongs to no macro that is known.
        if (owner === run.owner && !(taker && isEval(taker))) return 'skip';
        runs.push(runOf(owner));
      } else if (node.type === 'name') {
        const reference = referenceAt(code, node.start);
        if (reference && !reference.local && MACRO_ROLES.has(reference.role)) run.names.add(node.text);
      } else if (node.type === 'subscript' && !referenceAt(code, node.start)?.local) {
        addEffects(run, node, effectsOfSubscript(code, node, ancestors.at(-1)));
      } else if (node.type === 'call' || node.type === 'command') addInvocations(run, node, ancestors);
      if (takesCode(node)) takers.push(node);
      if (node.type === 'call' && node.callee.text === 'sprintf') formats.push(node);
      return undefined;
    },
    leave(node) {
      if (node.type === 'body') runs.pop();
      if (takers.at(-1) === node) takers.pop();
      if (formats.at(-1) === node) formats.pop();
    },
  });

  for (const macro of code.objects.keys()) {
    const body = bodyOf(macro);
    if (body && body.type !== 'string' && !holdsCode(body)) addComputed(runOf(macro), body);
  }
  return new Map(
    [...all.values()].flatMap(({ owner, actions, names }) => {
      const macro = owner && code.objects.get(owner);
      return macro === undefined ? [] : [[macro, { ...actions, names: [...names] }]];
    }),
  );
}
