// What a plain macro is sure to do for each number of arguments, according to its tests of `$#`.
import { decide, findHolders, printsFixedText, statementsOf } from '#docs';
import { bodyOf, type ParsedObject, type Syntax, someNode } from '#parser';
import { type FileCode, isOpenEnded } from '#semantics';
import { complains, givesUp } from './complaints.js';

/** A command that gets all of a macro's arguments, and `added` words besides. */
export interface ForwardedCall {
  name: string;
  added: number;
  /** Whether it gets them through `$*`, which removes their quotes. */
  unquotes: boolean;
}

/** The macro refuses the call, or else it passes its arguments to these commands. */
export type Outcome = 'refused' | ForwardedCall[];

/** A call with more arguments than this counts as one with this many. */
export const MAX_COUNT = 24;
const MAX_FORWARDED_CALLS = 4;
/** A macro tests its arguments early, and each count costs a pass over these. */
const MAX_STATEMENTS = 200;

function containsJump(statement: Syntax.Node): boolean {
  const isJump = (node: Syntax.Node): boolean =>
    node.type === 'jump' && node.keyword !== 'break' && node.keyword !== 'continue';
  return someNode(statement, isJump, ({ type }) => type === 'body');
}

/** Whether a statement may end the macro after handling the call, as one that answers the argument `help` does. */
function mayFinish(code: FileCode, statement: Syntax.Node): boolean {
  if (statement.type !== 'if' || !statement.test || statement.alternate || !givesUp(statement.consequent)) {
    return containsJump(statement);
  }
  const test = code.sourceOf(statement.test);
  const showsValue = !printsFixedText(statementsOf(statement.consequent).slice(0, -1));
  return /==\s*"[^"]/.test(test) || (test.includes('$') && showsValue);
}

function toForwardedCall(code: FileCode, command: Syntax.Command, isAlias: boolean): ForwardedCall | null {
  if (command.name.type !== 'name' || command.statement) return null;
  const added = command.words.map(code.sourceOf).filter((word) => word !== '$*');
  const unquotes = added.length < command.words.length;
  const isCounted = command.words.length - added.length === Number(!isAlias) && !/\$[*@]|\s/.test(added.join(''));
  return isCounted ? { name: command.name.text, added: added.length, unquotes } : null;
}

function remembered<Value>(find: (node: Syntax.Node) => Value): (node: Syntax.Node) => Value {
  const known = new Map<Syntax.Node, Value>();
  return (node) => {
    const value = known.get(node) ?? find(node);
    known.set(node, value);
    return value;
  };
}

/** The outcome for 0 to `MAX_COUNT` arguments. If `takesWords` is false, the arguments go to the macro's last command. */
export function countOutcomes(code: FileCode, macro: ParsedObject, takesWords: boolean): Outcome[] {
  const body = bodyOf(macro);
  const holders = findHolders(code.parsed, macro);
  if (body?.type !== 'body' || !holders) return [];
  const isComplaint = remembered((branch) => complains(branch, macro.name));
  const mayFinishAt = remembered((statement) => mayFinish(code, statement));
  const forwardedBy = remembered((node): ForwardedCall[] => {
    const isAlias = !takesWords && node.type === 'command' && isOpenEnded(code, node, body);
    const found = node.type === 'command' && toForwardedCall(code, node, isAlias);
    return found ? [found] : [];
  });

  const outcomeOf = (given: number): Outcome => {
    const forwarded: ForwardedCall[] = [];
    const pending: Syntax.Node[] = [];
    const runNext = (statements: Syntax.Node[]): number =>
      pending.push(...statements.slice(0, MAX_STATEMENTS).reverse());
    runNext(body.statements);
    for (let step = 0; step < MAX_STATEMENTS; step++) {
      const statement = pending.pop();
      if (!statement) break;
      const test = statement.type === 'if' ? statement.test : null;
      const result = test && decide(test, { given, heldBy: holders.heldBy, isMissing: () => false });
      if (statement.type === 'if' && result !== null) {
        const taken = result ? statement.consequent : statement.alternate;
        if (taken && taken.type !== 'if' && isComplaint(taken)) return 'refused';
        runNext(statementsOf(taken));
      } else if (statement.type === 'block') runNext(statement.statements);
      else if (mayFinishAt(statement)) break;
      else forwarded.push(...forwardedBy(statement));
    }
    return forwarded.slice(0, MAX_FORWARDED_CALLS);
  };
  // Most macros never read `$#`, and do the same for every count.
  const forAll = /\$\\?#/.test(code.sourceOf(body)) ? null : outcomeOf(0);
  return Array.from({ length: MAX_COUNT + 1 }, (_, given) => forAll ?? outcomeOf(given));
}
