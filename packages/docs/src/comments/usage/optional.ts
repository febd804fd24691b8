// Which arguments of a plain macro are optional, judging by the branches that it takes without them.
import { type Syntax, someNode, visit } from '#parser';
import { exits, statementsOf } from './branches.js';
import { decide, type Run } from './decide.js';
import { type Holders, unwrapped } from './holders.js';
import { isPrinting } from './printed-text.js';

/** Whether the statements do nothing but print fixed text. */
export function printsFixedText(statements: Syntax.Node[]): boolean {
  const showsValue = (statement: Syntax.Node): boolean =>
    someNode(statement, ({ type, start }) => type === 'name' && start !== statement.start);
  return statements.every(isPrinting) && !statements.some(showsValue);
}

/** Whether the branch ends the macro, or only prints fixed text, which is assumed to be an error message. */
function refuses(branch: Syntax.Node | null): boolean {
  const statements = statementsOf(branch);
  return exits(branch) || (statements.length > 0 && printsFixedText(statements));
}

/** The arguments for which a branch assigns a default to the variable that holds them. */
function defaultsIn(branch: Syntax.Node | null, { stores, heldBy }: Holders): number[] {
  return statementsOf(branch).flatMap((statement) => {
    const expression = statement.type === 'expressionStatement' ? statement.expression : null;
    const held = expression?.type === 'assignment' && !stores.has(expression.target) && heldBy(expression.target);
    return typeof held === 'number' ? [held] : [];
  });
}

/** Whether the macro runs with `given` arguments, reads the last of them, and has a value for each that is missing. */
function accepts(given: number, holders: Holders): boolean {
  const { body, reads, stores, heldBy } = holders;
  const passedOver = new Set<Syntax.Node | null>();
  const needed = new Set<number>();
  const stored = new Set<number>();
  const defaulted = new Set<number>();
  const isMissing = (source: Syntax.Node): boolean => {
    const node = unwrapped(source);
    const held = heldBy(node);
    return typeof held === 'number' && held > given && (reads.has(node) || (stored.has(held) && !defaulted.has(held)));
  };
  const run: Run = { given, heldBy, isMissing };
  let readsLast = given === 0;
  let isRefused = false;
  visit(body, {
    enter(node, ancestors) {
      const parent = ancestors.at(-1);
      const isOperand = parent?.type === 'binary' && (parent.operator === '&&' || parent.operator === '||');
      if (passedOver.has(node) || isPrinting(node) || (isOperand && isMissing(node))) return 'skip';
      const position = reads.get(node) ?? 0;
      readsLast ||= position === given;
      if (position > given) (stores.has(node) ? stored : needed).add(position);
      if (node.type !== 'if' && node.type !== 'conditional') return undefined;
      const result = node.test && decide(node.test, run);
      if (result === null) return undefined;
      const [taken, other] = result ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
      passedOver.add(node.test).add(other);
      const defaults = defaultsIn(taken, holders);
      for (const argument of defaults) defaulted.add(argument);
      isRefused ||= defaults.length === 0 && refuses(taken);
      return undefined;
    },
  });
  return readsLast && !isRefused && needed.size === 0 && [...stored].every((position) => defaulted.has(position));
}

/** The numbers of arguments, below the full `count`, that are enough. */
export function shorterCounts(holders: Holders, count: number): Set<number> {
  return new Set(Array.from({ length: count }, (_, given) => given).filter((given) => accepts(given, holders)));
}
