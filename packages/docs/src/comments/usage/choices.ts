// The fixed words that a plain macro accepts for an argument, from what it compares the argument with.
import { evaluateText, type Syntax, visit } from '#parser';
import { addTo } from '#queries';
import { exits, operandsOf, statementsOf } from './branches.js';
import { type Holders, unwrapped } from './holders.js';
import { isPrinting } from './printed-text.js';

const MAX_CHOICES = 12;
const WORD = /^[^\s|[\]<>]{1,24}$/;

interface Comparison {
  position: number;
  value: string;
  isEqual: boolean;
}

function comparisonOf(node: Syntax.Node, { heldBy }: Holders): Comparison | null {
  if (node.type !== 'binary' || (node.operator !== '==' && node.operator !== '!=')) return null;
  const position = heldBy(unwrapped(node.left)) ?? heldBy(unwrapped(node.right));
  const value = evaluateText(unwrapped(node.right)) ?? evaluateText(unwrapped(node.left));
  return typeof position === 'number' && value !== null ? { position, value, isEqual: node.operator === '==' } : null;
}

/** The argument that a test compares with fixed words: with `==` and `||` if `isEqual`, or else with `!=` and `&&`. */
function askedBy(test: Syntax.Node | null, isEqual: boolean, holders: Holders): number | undefined {
  const node = test && unwrapped(test);
  if (!node) return undefined;
  const isNegated = node.type === 'unary' && node.operator === '!';
  const wanted = isEqual !== isNegated;
  const found = operandsOf(isNegated ? node.operand : node, wanted ? '||' : '&&').map((it) =>
    comparisonOf(it, holders),
  );
  const position = found[0]?.position;
  const isOneQuestion = found.every((it) => it?.position === position && it?.isEqual === wanted);
  return isOneQuestion && found.some((it) => it?.value) ? position : undefined;
}

/** Whether the branch only prints a message and ends the macro. */
function refuses(branch: Syntax.Node | null): boolean {
  return exits(branch) && statementsOf(branch).slice(0, -1).every(isPrinting);
}

/** The arguments for which an `if` refuses every value but those that it names. */
function closedBy({ test, consequent, alternate }: Syntax.If, holders: Holders): (number | undefined)[] {
  if (refuses(alternate)) return [askedBy(test, true, holders)];
  return test && refuses(consequent) ? operandsOf(test, '||').map((it) => askedBy(it, false, holders)) : [];
}

/** Removes the empty word, which means no argument, and words that differ only in case. */
function distinct(values: string[]): string[] {
  const words = new Map<string, string>();
  for (const value of values) if (value && !words.has(value.toLowerCase())) words.set(value.toLowerCase(), value);
  return [...words.values()];
}

/** The accepted words for each position. An argument has none if the macro accepts and uses other values too. */
export function findChoices(holders: Holders): Map<number, string[]> {
  const { body, heldBy, reads, stores } = holders;
  const values = new Map<number, string[]>();
  const free = new Set<number>();
  const closed = new Set<number | undefined>();
  // The branches in which an argument is known to be one of the words, and those of them that the walk is inside.
  const settling = new Map<Syntax.Node | null, number | undefined>();
  const settled = new Map<number, Syntax.Node>();
  visit(body, {
    enter(node, ancestors) {
      const parent = ancestors.at(-1);
      const isTarget = (parent?.type === 'assignment' || parent?.type === 'declarator') && parent.target === node;
      if (stores.has(node) || isPrinting(node) || (isTarget && heldBy(node))) return 'skip';
      // `mode = getval("Mode", mode)` only uses the value as a default.
      if (node.type === 'assignment' && heldBy(node.target) && !stores.has(node.target)) return 'skip';
      const comparison = comparisonOf(node, holders);
      if (comparison) addTo(values, comparison.position, comparison.value);
      const used = heldBy(node) ?? reads.get(node);
      if (typeof used === 'number' && !settled.has(used)) free.add(used);
      if (comparison || used) return 'skip';
      const position = settling.get(node);
      if (position && !settled.has(position)) settled.set(position, node);
      if (node.type !== 'if') return undefined;
      settling.set(node.consequent, askedBy(node.test, true, holders));
      settling.set(node.alternate, askedBy(node.test, false, holders));
      for (const argument of closedBy(node, holders)) closed.add(argument);
      return undefined;
    },
    leave(node) {
      const position = settling.get(node);
      if (position && settled.get(position) === node) settled.delete(position);
    },
  });
  const choices = new Map<number, string[]>();
  for (const [position, all] of values) {
    const words = distinct(all);
    const isList = words.length > 1 && words.length <= MAX_CHOICES && words.every((word) => WORD.test(word));
    if (isList && (closed.has(position) || !free.has(position))) choices.set(position, words);
  }
  return choices;
}
