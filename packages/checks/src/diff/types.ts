import type { EffectAction, EffectKind } from '#language';

/** Where a macro or a file stands in one of the two trees. */
export interface ChangePlace {
  file: string;
  line: number;
  /** The `anchor` of a macro; null for a file. */
  anchor: string | null;
}

/** A line of the new tree that worked with the old macros, and fails with the new ones. */
export interface BrokenCall {
  file: string;
  line: number;
  /** The macro whose body holds the line; null at top level. */
  macro: string | null;
  inBatchFile: boolean;
  /** The line's text, cut short. */
  code: string;
  /** The macro that the line calls, if the error is in another macro that this one calls. */
  through: string | null;
}

export interface ChangedEffect {
  kind: EffectKind;
  action: EffectAction;
  target: string;
  /** The macros and loaded files that lead to it, from the nearest. Empty if it is in the code itself. */
  through: string[];
}

export interface DiffLine {
  mark: '+' | '-' | ' ';
  /** Its number in the new file, or for `-` in the old one. Null for a sentence of the docs. */
  line: number | null;
  text: string;
}

/** Changed lines, with a few others around them. Of code, the lines that are blank or only a comment are left out. */
export interface Hunk {
  lines: DiffLine[];
}

/** What has changed: a macro, a piece of a chain, or what a file holds outside its macros. */
export interface ChangeSubject {
  /** Its name in the new tree, if it is there. For a file, its path. */
  name: string;
  kind: 'def' | 'rdef' | 'cdef' | 'file' | 'batch';
  /** The key of a piece of a chain. */
  key: string | null;
  /** Whether the manual leaves it out by default, as it does `_name`. */
  isHidden: boolean;
  /** Its place in each tree; null if that tree does not have it. */
  old: ChangePlace | null;
  new: ChangePlace | null;
}

/** `withFile` says that the whole file was added, removed or moved. */
export type ChangeDetail =
  | {
      change: 'added' | 'removed';
      usage: string[];
      summary: string;
      withFile: boolean;
      /** Whether it lies in a backup folder, or the tree that lacks it has another definition of the name. */
      isCopy: boolean;
    }
  | { change: 'renamed'; oldName: string }
  | { change: 'moved'; withFile: boolean }
  | { change: 'usage'; oldUsage: string[]; newUsage: string[] }
  | { change: 'effects'; gained: ChangedEffect[]; lost: ChangedEffect[] }
  | { change: 'code'; hunks: Hunk[] }
  | { change: 'docs'; hunks: Hunk[] };

/** One way in which something differs between two trees. It may differ in several. Fields are only ever added. */
export type Change = ChangeSubject & ChangeDetail & { breaks: BrokenCall[] };
