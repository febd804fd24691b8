// The result of a plain macro's test, for a given number of arguments.
import { isTrue } from '#language';
import { evaluate, type Syntax } from '#parser';
import { type Holders, unwrapped } from './holders.js';

/** A run of the macro with `given` arguments. */
export interface Run extends Pick<Holders, 'heldBy'> {
  given: number;
  /** Whether a node is an argument that was not given, or a variable that holds such an argument at this point. */
  isMissing(node: Syntax.Node): boolean;
}

/** The result of a test; null if it depends on anything but which arguments are there. */
export function decide(test: Syntax.Node, { given, heldBy, isMissing }: Run): boolean | null {
  const value = evaluate(unwrapped(test), (node) => {
    if (heldBy(unwrapped(node)) === 'count') return given;
    if (isMissing(node)) return 0;
    if (node.type !== 'binary' || node.operator === '&&' || node.operator === '||') return undefined;
    if (!isMissing(node.left) && !isMissing(node.right)) return undefined;
    // SPEC puts 0 for a missing argument, and authors also test for an empty string. Any other use needs the argument.
    const other = evaluate(node.right);
    return /^[=!]=$/.test(node.operator) && (other === '' || other === '0') ? Number(node.operator === '==') : null;
  });
  return value === null ? null : isTrue(value);
}
