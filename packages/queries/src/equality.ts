import { hasLazyFields } from './lazy.js';

function haveSameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

/**
 * Deep equality of plain data, in which order counts. An object with lazy fields, such as a file or a macro, equals only
 * itself, and so does a function.
 */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || hasLazyFields(a) || hasLazyFields(b)) return false;
  if (Array.isArray(a)) return haveSameItems(a, b as unknown[]);
  if (a instanceof Map || a instanceof Set) {
    const other = b as typeof a;
    return a.size === other.size && haveSameItems([...a], [...other]);
  }
  const [left, right] = [a, b] as Record<string, unknown>[] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(left);
  return haveSameItems(keys, Object.keys(right)) && keys.every((key) => isSame(left[key], right[key]));
}
