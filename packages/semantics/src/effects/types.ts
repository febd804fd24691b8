import type { EffectAction, EffectKind } from '#language';
import type { SourceFile } from '../model/source-file.js';
import type { Place, SpecObject } from '../model/types.js';

/** What holds code that can run: a macro, a piece of a chain, or a file with its top level. */
export type Holder = SpecObject | SourceFile;

/** One thing that a line of code does to the world outside SPEC. */
export interface Effect extends Place {
  kind: EffectKind;
  action: EffectAction;
  /** A mnemonic, a name, an address, a command or a question. A part that is known only at run time stands in braces. */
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

/** An effect without its place, which an edit elsewhere in the file would change. */
export type BareEffect = Omit<Effect, keyof Place | 'through'>;

export function isMove({ action }: BareEffect): boolean {
  return action === 'move' || action === 'scan';
}

/** The command or attribute of a Tango or TACO device. Empty for all else. */
export function memberOf({ target, device }: BareEffect): string {
  return target.slice(device.length + 1);
}

/** A place beyond which effects cannot be followed. */
export interface Unresolved extends Place {
  /** A call to a macro that neither the tree nor SPEC defines; code that is computed; more effects than are listed. */
  cause: 'outside' | 'computed' | 'limit';
  /** The macro's name, or the code in short. */
  source: string;
}
