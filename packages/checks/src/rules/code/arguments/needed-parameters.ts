// The parameters that a macro function requires. SPEC lets a call omit any of them, and many functions rely on that.
import { bodyOf, type ParsedObject, type Syntax, stringValue, visit } from '#parser';
import { addTo } from '#queries';
import { type FileCode, referenceAt } from '#semantics';
import { givesUp } from './complaints.js';
import { type ValueUse, valueUseOf } from './value-use.js';

interface Use {
  use: ValueUse | 'written';
  /** Whether every run of the function reaches this use. */
  isAlwaysReached: boolean;
}

/** The names through which a function learns how many arguments it has. */
const COUNTING = /^arg[cv]$/;
/** A value is followed through this many variables. */
const MAX_COPIES = 3;

/** The uses of each variable, in source order. */
function findUses(code: FileCode, body: Syntax.Body, params: Set<string>): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  // After a `return` that depends on the arguments, the rest of the function runs only for some calls.
  const choices: Syntax.If[] = [];
  const ifs: Syntax.If[] = [];
  let mayHaveReturned = false;
  visit(body, {
    enter(node, ancestors) {
      if (node.type === 'if') ifs.push(node);
      const parent = ancestors.at(-1);
      if (node.type === 'string' && parent?.type === 'call' && parent.callee.text === 'whatis') {
        addTo(uses, stringValue(node.text), { use: 'tested', isAlwaysReached: false });
      }
      const reference = node.type === 'name' ? referenceAt(code, node.start) : undefined;
      if (node.type !== 'name' || !reference || reference.role === 'named') return;
      const around = ifs.at(-1);
      const isChoice = around?.test && node.end <= around.test.end && params.has(node.text);
      if (isChoice && choices.at(-1) !== around) choices.push(around);
      const isWritten = ['write', 'update', 'buffer'].includes(reference.role);
      const isAlwaysReached = !mayHaveReturned && reference.scope.body === body && reference.scope.branch === null;
      const use = isWritten ? 'written' : valueUseOf(node, ancestors);
      // `x = x * 2` only converts a value, but `text = text more` may be building one in a local.
      const isConverted = typeof use === 'object' && use.into.text === node.text && parent?.type !== 'concatenation';
      if (!isConverted) addTo(uses, node.text, { use, isAlwaysReached });
      else if (uses.get(node.text)?.at(-1)?.use === 'written') uses.get(node.text)?.pop();
    },
    leave(node, ancestors) {
      if (node.type === 'jump' && node.keyword === 'return' && choices.length > 0) {
        mayHaveReturned ||= !givesUp(ancestors.at(-1) ?? null);
      }
      if (node === choices.at(-1)) choices.pop();
      if (node === ifs.at(-1)) ifs.pop();
    },
  });
  return uses;
}

/** For each parameter, whether every run uses its value, and no code handles the case that it is omitted. */
export function neededParameters(code: FileCode, macro: ParsedObject): boolean[] {
  const body = bodyOf(macro);
  if (body?.type !== 'body' || !macro.params) return [];
  const params = new Set(macro.params);
  const uses = findUses(code, body, params);
  if ([...uses.keys()].some((name) => COUNTING.test(name))) return [];

  const verdicts = new Map<string, ValueUse>();
  function verdictOf(name: string, depth: number): ValueUse {
    const known = verdicts.get(name);
    if (known || depth > MAX_COPIES) return known ?? 'passed';
    verdicts.set(name, 'passed');
    let verdict: ValueUse = 'passed';
    for (const { use, isAlwaysReached } of uses.get(name) ?? []) {
      // A parameter that is set before it is needed has a default, or is a local.
      const isDefault = use === 'written' && params.has(name) && verdict !== 'needed';
      const found = typeof use === 'string' ? use : verdictOfCopy(use.into, use.isCopy, depth + 1);
      if (isDefault || found === 'tested') verdict = 'tested';
      else if (found === 'needed' && isAlwaysReached && verdict === 'passed') verdict = 'needed';
    }
    verdicts.set(name, verdict);
    return verdict;
  }
  function verdictOfCopy(into: Syntax.Name, isCopy: boolean, depth: number): ValueUse {
    const verdict = verdictOf(into.text, depth);
    if (verdict === 'tested') return isCopy ? 'tested' : 'needed';
    return referenceAt(code, into.start)?.local ? verdict : 'needed';
  }
  return macro.params.map((name) => verdictOf(name, 0) === 'needed');
}
