import type { EffectAction, EffectKind } from '#language';
import type { SourceFile } from '../model/source-file.js';
import type { Place, SpecObject } from '../model/types.js';

/** What holds code that can run: a macro, a piece of a chain, or a file with its top level. */
export type Holder = SpecObject | SourceFile;

/** One thing that a line of code does to the world outside SPEC. */
export interface Effect extends Place {
  kind: EffectKind;
  action: EffectAction;
  /** A mnemonic, a name, an address, a command or a question. A part that only a run can tell stands in braces. */
  target: string;
  isKnown: boolean;
  /** The target without the command or attribute of a Tango or TACO device. For all else, the target. */
  device: string;
  /** What is written or sent, in the same form as the target. */
  value: string | null;
  /** Whether the target depends on the macro's own arguments. Its callers then have effects with them filled in. */
  isOpen: boolean;
  /** Empty if the line does it itself. Otherwise the line passes the target to these macros, of which the last does it. */
  through: SpecObject[];
}

export function isMove({ action }: Effect): boolean {
  return action === 'move' || action === 'scan';
}

/** The command or attribute of a Tango or TACO device. Empty for all else. */
export function memberOf({ target, device }: Effect): string {
  return target.slice(device.length + 1);
}

/** A place beyond which effects cannot be followed. */
export interface Unresolved extends Place {
  /** A call to a macro that neither the tree nor SPEC defines; code that is computed; more effects than are listed. */
  cause: 'outside' | 'computed' | 'limit';
  /** The macro's name, or the code in short. */
  source: string;
}

/** Something that a macro comes to. */
export interface Reached<Item> {
  item: Item;
  /** The first few of the macros and loaded files that lead there. Empty where it is in the macro itself. */
  path: Holder[];
}

/** All that a macro, or a file's top level, may do when it runs. */
export interface Reach {
  /** One for each kind, action and target, by the shortest path: first its own in order, and then the nearest. */
  effects: Reached<Effect>[];
  /** The nearest few. If there is any, the effects may be incomplete. */
  gaps: Reached<Unresolved>[];
}
