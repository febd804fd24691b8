import { getOrAdd } from './collections.js';

export type Memo<Owner, Value> = (owner: Owner, key: string, make: () => Value) => Value;

/** A cache of values by key, kept for as long as their owner lives. Without one, a name with n definitions costs n² steps. */
export function createMemo<Owner extends object, Value>(): Memo<Owner, Value> {
  const owners = new WeakMap<Owner, Map<string, { value: Value }>>();
  return (owner, key, make) => {
    const answers = getOrAdd(owners, owner, () => new Map<string, { value: Value }>());
    return getOrAdd(answers, key, () => ({ value: make() })).value;
  };
}

/** As `createMemo`, for values that only one file's page asks for. Those of the file before are dropped. */
export function createFileMemo<Owner extends object, Value>(): (
  owner: Owner,
  file: string | null,
  key: string,
  make: () => Value,
) => Value {
  const last = new WeakMap<Owner, { file: string | null }>();
  const memo = createMemo<object, Value>();
  return (owner, file, key, make) => {
    const known = last.get(owner);
    const current = known && known.file === file ? known : { file };
    last.set(owner, current);
    return memo(current, key, make);
  };
}
