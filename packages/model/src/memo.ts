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
