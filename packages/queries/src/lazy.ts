// Values and fields that are computed when they are first read.
import { getOrAdd } from './collections.js';

/** For each field, the function that computes it. */
export type Getters<Fields> = { [Key in keyof Fields]: () => Fields[Key] };

/** Calls `compute` at the first call only, and then lets go of it and of all that it holds. */
export function once<Value>(compute: () => Value): () => Value {
  let pending: (() => Value) | null = compute;
  let value: Value;
  return () => {
    if (pending) [value, pending] = [pending(), null];
    return value;
  };
}

const GETTERS = Symbol('getters');

const descriptors = new Map<string, PropertyDescriptor>();

/** All objects share the descriptor of a field, so that it costs no memory for each of them. */
function descriptorOf(key: string): PropertyDescriptor {
  return getOrAdd(descriptors, key, () => ({
    enumerable: true,
    configurable: true,
    get(this: { [GETTERS]: Record<string, () => unknown> }): unknown {
      return this[GETTERS][key]?.();
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, key, { value, writable: true });
    },
  }));
}

/** Adds all the lazy fields of an object, and returns it. Each read calls the field's getter, which does the caching. */
export function addLazyFields<Base extends object, Fields>(base: Base, getters: Getters<Fields>): Base & Fields {
  Object.defineProperty(base, GETTERS, { value: getters });
  for (const key in getters) Object.defineProperty(base, key, descriptorOf(key));
  return base as Base & Fields;
}

export function hasLazyFields(object: object): boolean {
  return GETTERS in object;
}
