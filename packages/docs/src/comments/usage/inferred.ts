import type { ParsedFile, ParsedObject } from '#parser';
import { findChoices } from './choices.js';
import { findHolders } from './holders.js';
import { shorterCounts } from './optional.js';

/** Each shorter count costs a walk of the body. */
const MAX_OPTIONAL_COUNT = 16;

/**
 * Infers `<kelvin> [fast|slow]` from statements such as `kelvin = $1` and tests of `"$2"`. Returns null if most
 * arguments have no name.
 */
export function inferredArguments(parsed: ParsedFile, macro: ParsedObject, count: number): string | null {
  const holders = findHolders(parsed, macro);
  if (!holders) return null;
  const choices = findChoices(holders);
  const known = new Set([...holders.names.keys(), ...choices.keys()]).size;
  if (known * 2 < count) return null;
  const enough = count > MAX_OPTIONAL_COUNT ? new Set() : shorterCounts(holders, count);
  let isOpen = false;
  return Array.from({ length: count }, (_, before) => {
    const position = before + 1;
    const word = choices.get(position)?.join('|') ?? `<${holders.names.get(position) ?? `arg${position}`}>`;
    const opens = enough.has(before);
    isOpen ||= opens;
    const closes = isOpen && (position === count || enough.has(position));
    return `${opens ? '[' : ''}${word}${closes ? ']' : ''}`;
  }).join(' ');
}
