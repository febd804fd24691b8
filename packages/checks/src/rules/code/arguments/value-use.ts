// What the code around a variable does with its value.
import { BUILTINS } from '#language';
import { indexFrom, type Syntax } from '#parser';

/**
 * - `tested`: the code checks whether there is a value, or which value it is.
 * - `needed`: it computes with it, keeps it, or acts on it.
 * - `passed`: it prints it, or passes it to code that may not need it.
 * - A name: it goes into that variable, by itself if `isCopy`.
 */
export type ValueUse = 'tested' | 'needed' | 'passed' | { into: Syntax.Name; isCopy: boolean };

const TESTING_OPERATORS = new Set(['==', '!=', '<', '<=', '>', '>=', '&&', '||', '&', '!', 'in']);
/** A test of what one of these returns is a test of its argument. */
const CONVERSIONS = new Set('int fabs length index substr tolower toupper'.split(' '));
/** A value that is nested deeper than this in an expression counts as `needed`. */
const MAX_DEPTH = 32;

/** What a call does with the argument at `position`. SPEC's functions for devices take options after the value. */
function callUseOf(name: string, position: number): ValueUse {
  if (name === 'whatis') return 'tested';
  const builtin = BUILTINS.get(name);
  const effect = builtin?.effect;
  if (!builtin || builtin.prints || name === 'date' || effect?.kind === 'prompt') return 'passed';
  if (!effect || effect.kind === 'motor') return 'needed';
  return position <= Math.max(1, effect.value ?? 0, effect.member ?? 0, effect.setsFrom ?? 0) ? 'needed' : 'passed';
}

/** `ancestors` are those of the name, from the root. */
export function valueUseOf(name: Syntax.Name, ancestors: readonly Syntax.Node[]): ValueUse {
  let value: Syntax.Node = name;
  let isCopy = true;
  for (const holder of ancestors.slice(-MAX_DEPTH).reverse()) {
    const tested = isCopy ? 'tested' : 'needed';
    switch (holder.type) {
      case 'group':
      case 'word':
        break;
      case 'subscript':
        if (holder.object !== value) return 'needed';
        break;
      case 'unary':
      case 'binary':
        if (TESTING_OPERATORS.has(holder.operator)) return tested;
        isCopy = false;
        break;
      case 'concatenation':
        // A value is joined to an empty string to compare it as text.
        isCopy &&=
          holder.parts.length === 2 && holder.parts.some((part) => part.type === 'string' && part.text === '""');
        break;
      case 'conditional':
        if (holder.test === value) return tested;
        break;
      case 'if':
      case 'while':
      case 'for':
      case 'forIn':
        return tested;
      case 'call':
        if (holder.callee.text === 'sprintf') isCopy = false;
        else if (!CONVERSIONS.has(holder.callee.text)) {
          return callUseOf(holder.callee.text, indexFrom(holder.arguments, value.start) + 1);
        }
        break;
      case 'command':
        return holder.name === value ? 'passed' : callUseOf(holder.name.text, 1);
      case 'assignment':
      case 'declarator':
        return holder.target.type === 'name' ? { into: holder.target, isCopy } : 'needed';
      case 'jump':
      case 'indirect':
        return 'needed';
      default:
        return 'passed';
    }
    value = holder;
  }
  return 'needed';
}
