import { type FileBudget, limitSource } from '../file-budget.js';
import type { SpecObject } from '../model/types.js';
import type { FileCode } from './code/file-code.js';

/** The source of each variable's first value: its initialiser, or else its first assignment at top level. */
export function readInitialValues(code: FileCode, budget: FileBudget): Map<SpecObject, string> {
  const firstValues = new Map<unknown, string>();
  for (const [variable, writes] of code.writes.get(code.parsed.tree) ?? []) {
    const first = writes.find(
      ({ isStatement, target, value }) => isStatement && target.type === 'name' && typeof value !== 'string',
    );
    if (first && typeof first.value !== 'string') firstValues.set(variable, code.sourceOf(first.value));
  }
  const values = new Map<SpecObject, string>();
  for (const object of code.objects.values()) {
    const isShared = object.declaration !== undefined && !(object.owner && object.kind === 'local');
    const assigned = isShared ? firstValues.get(object.name) : undefined;
    const value = object.value ?? (assigned && limitSource(assigned, object.line, budget));
    if (value) values.set(object, value);
  }
  return values;
}
