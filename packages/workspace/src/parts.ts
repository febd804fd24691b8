// The results for one macro file. Each part is taken from the cache, or else computed, when it is first asked for.
import { parseMacroFile } from '#parser';
import { once } from '#queries';
import { type Diagnostic, type FileCode, type SpecObject, toFileCode } from '#semantics';
import type { CacheEntry } from './input.js';
import { withIndexes, withObjects } from './object-refs.js';
import { internalError } from './read-context.js';

interface PartOptions<Value> {
  /** How many levels deep the value refers to the file's objects: 1 for the keys of a map, 2 for `list[0].macro`. */
  objectDepth?: number;
  /** Whether a value follows from the cache's key alone. By default it does. */
  isStorable?(value: Value): boolean;
}

export interface Parts {
  part<Value>(name: string, compute: (code: FileCode) => Value, options?: NoInfer<PartOptions<Value>>): () => Value;
  /** The internal errors so far. A part that fails is computed for an empty file instead. */
  failures: Diagnostic[];
}

export function createParts(
  path: string,
  entry: CacheEntry | undefined,
  objects: () => SpecObject[],
  code: () => FileCode,
): Parts {
  const failures: Diagnostic[] = [];
  function part<Value>(
    name: string,
    compute: (code: FileCode) => Value,
    { objectDepth = 0, isStorable }: NoInfer<PartOptions<Value>> = {},
  ): () => Value {
    return once(() => {
      const stored = entry?.get(name);
      if (stored !== undefined) return withObjects(stored, objects(), objectDepth) as Value;
      try {
        const value = compute(code());
        if (isStorable?.(value) ?? true) entry?.set(name, withIndexes(value, objects(), objectDepth));
        return value;
      } catch (error) {
        if (failures.length === 0) failures.push(internalError(path, 'A part of this file is left out', error));
        return compute(toFileCode(parseMacroFile('')));
      }
    });
  }
  return { part, failures };
}
