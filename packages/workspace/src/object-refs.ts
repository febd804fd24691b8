// A file's results refer to its objects. In the cache each such reference is the object's index.
import { memoize } from '#queries';
import type { SpecObject } from '#semantics';

/** Copies the outer `depth` levels of plain data. `swap` gives a value's replacement, or undefined to look inside it. */
function replace(value: unknown, swap: (value: unknown) => unknown, depth: number): unknown {
  const swapped = swap(value);
  if (swapped !== undefined) return swapped;
  if (typeof value !== 'object' || value === null || depth === 0 || ArrayBuffer.isView(value)) return value;
  const inner = (item: unknown): unknown => replace(item, swap, depth - 1);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].map(inner));
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [inner(key), inner(item)]));
  const copy: Record<string, unknown> = { ...value };
  for (const key in copy) copy[key] = inner(copy[key]);
  return copy;
}

const indexesOf = memoize(
  (objects: SpecObject[]) => new Map<unknown, bigint>(objects.map((object, index) => [object, BigInt(index)])),
);

/** An index is stored as a bigint, which no result holds otherwise. */
export function withIndexes(value: unknown, objects: SpecObject[], depth: number): unknown {
  const indexes = indexesOf(objects);
  return replace(value, (item) => (typeof item === 'object' ? indexes.get(item) : undefined), depth);
}

export function withObjects(data: unknown, objects: SpecObject[], depth: number): unknown {
  return replace(data, (item) => (typeof item === 'bigint' ? objects[Number(item)] : undefined), depth);
}
