import { getOrAdd } from '#queries';
/**
 * Remembers links while one file is being shown. Without it, a name with n definitions in the file costs n² steps. Those
 * of the file before are dropped.
 */
export function createPageMemo<Value>(): (
  context: object,
  file: string | null,
  key: string,
  compute: () => Value,
) => Value {
  const latest = new WeakMap<object, { file: string | null; values: Map<string, { value: Value }> }>();
  return (context, file, key, compute) => {
    let known = latest.get(context);
    if (known?.file !== file) known = { file, values: new Map() };
    latest.set(context, known);
    return getOrAdd(known.values, key, () => ({ value: compute() })).value;
  };
}
