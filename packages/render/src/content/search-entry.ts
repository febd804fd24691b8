import type { ObjectKind } from '#parser';

/** `several` leads to the list of a name's definitions. What is `hidden` is found only by its exact name. */
export type SearchKind =
  | ObjectKind
  | 'macro'
  | 'function'
  | 'chain'
  | 'several'
  | 'hidden'
  | 'PV'
  | 'motor'
  | 'counter'
  | 'device'
  | 'file'
  | 'page';

export interface SearchEntry {
  name: string;
  kind: SearchKind;
  href: string | null;
  /** The file that holds it, in short. */
  place?: string;
  /** For one of several definitions: whether it is in force. */
  standing?: string;
  /** The name, if absent. */
  signature?: string;
  summary: string;
  /** The summary is derived from the code. */
  isGist?: boolean;
  /** What else finds it, such as a motor's full name and its PV. */
  aliases?: string[];
}
