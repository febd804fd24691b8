// Detects a change in how a macro is called.
import { callKey, readCall } from '#docs';
import { bareUsage, type SpecObject } from '#semantics';
import { haveSameComments } from './docs.js';
import type { Unit } from './units.js';

export function usageLines(macro: SpecObject | null): string[] {
  if (!macro?.usage) return [];
  return macro.usage.lines.length > 0 ? macro.usage.lines : [bareUsage(macro)];
}

function keyOf(lines: string[], { name }: SpecObject): string {
  return lines.map((line) => callKey(line.replace(name, '')).replace(/[ _]/g, '')).join('\n');
}

/** Which arguments are optional. Only this can be compared between a documented usage and an inferred one. */
function shapeOf({ name, usage }: SpecObject): string | undefined {
  const call = usage?.lines.length === 1 ? readCall(name, usage.lines[0] ?? '') : null;
  return call?.isExact ? call.arguments.map(({ isOptional }) => isOptional).join() : undefined;
}

function hasOtherLines(old: Unit, now: Unit, isSameCode: boolean): boolean {
  const [before, after] = [old.macro, now.macro];
  if (!before?.usage?.lines.length || !after?.usage?.lines.length) return false;
  if (keyOf(before.usage.lines, before) === keyOf(after.usage.lines, after)) return false;
  if (before.usage.source === 'docs' && after.usage.source === 'docs') return !haveSameComments(old, now);
  if (isSameCode) return false;
  if (before.usage.source === after.usage.source) return true;
  const shapes = [shapeOf(before), shapeOf(after)];
  return !shapes.includes(undefined) && shapes[0] !== shapes[1];
}

/** The old and the new usage, or null if they are equal. If only the code shows the change, both come from the code. */
export function diffUsage(old: Unit, now: Unit, isSameCode: boolean): [old: string[], now: string[]] | null {
  const [before, after] = [old.macro, now.macro];
  if ((isSameCode && old.file.text === now.file.text) || !before?.usage || !after?.usage) return null;
  const lines: [string[], string[]] = [usageLines(before), usageLines(after)];
  if (hasOtherLines(old, now, isSameCode)) return lines;
  const bare: [string[], string[]] = [[bareUsage(before)], [bareUsage(after)]];
  if (bareUsage(before).slice(before.name.length) === bareUsage(after).slice(after.name.length)) return null;
  return keyOf(lines[0], before) === keyOf(lines[1], after) ? bare : lines;
}
