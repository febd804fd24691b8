// `check` and `show` look at a small part of what can be known of a tree, and so work each part out when it is first read.
import { getOrAdd } from './collections.js';

/**
 * How much of a tree is worked out as it is read. `lazy` leaves all that cannot report a fault for when it is asked for.
 * `glance` leaves the reST comments too, so that `diagnostics` lacks their faults and `assets` their images.
 */
export type Reading = 'whole' | 'lazy' | 'glance';

/** For each field, the function that works it out. */
export type Makers<Fields> = { [Key in keyof Fields]: () => Fields[Key] };

/** Adds fields to an object, which it returns. */
export type AddFields = <Base extends object, Fields>(base: Base, makers: Makers<Fields>) => Base & Fields;

/** Calls `make` at the first call only. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Works the fields out at once, in their order. The result is plain data, which keeps no syntax tree alive. */
export const addNow: AddFields = <Base extends object, Fields>(base: Base, makers: Makers<Fields>) => {
  const whole = base as Base & Fields;
  for (const key in makers) (whole as Fields)[key] = makers[key]();
  return whole;
};

const MAKERS = Symbol('makers');
const VALUES = Symbol('values');

interface Lazy {
  [MAKERS]: Record<string, () => unknown>;
  [VALUES]: Record<string, unknown>;
}

const getters = new Map<string, PropertyDescriptor>();

/** All objects share a field's getter. With getters of their own they would share no shape, and all their fields be slow to read. */
function getterOf(key: string): PropertyDescriptor {
  return getOrAdd(getters, key, () => ({
    enumerable: true,
    configurable: true,
    get(this: Lazy): unknown {
      const values = this[VALUES];
      if (!(key in values)) values[key] = this[MAKERS][key]?.();
      return values[key];
    },
  }));
}

/** An object gets all its lazy fields in one call. */
export const addLazily: AddFields = <Base extends object, Fields>(base: Base, makers: Makers<Fields>) => {
  Object.defineProperty(base, MAKERS, { value: makers });
  Object.defineProperty(base, VALUES, { value: {} });
  for (const key in makers) Object.defineProperty(base, key, getterOf(key));
  return base as Base & Fields;
};

/** A copy of an object, lazy or not, that reads each field from it, except those that `makers` has. */
export function lazyCopy<Base extends object>(base: Base, makers: Partial<Makers<Base>>): Base {
  const own = Object.fromEntries(Object.keys(base).map((key) => [key, () => base[key as keyof Base]]));
  return addLazily({}, { ...own, ...makers } as Makers<Base>);
}
