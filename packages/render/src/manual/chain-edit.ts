import type { Block } from '#rst';
import type { ChainEdit } from '#semantics';
import type { ChainEditContent } from '../content/chain-edit.js';
import * as build from './build.js';
import { writeCode } from './parts.js';

/** What joins the piece to the name of its chain. */
const PREPOSITIONS: Record<ChainEdit['action'], string> = {
  add: ' to ',
  declare: ' ',
  delete: ' from ',
  disable: ' in ',
  enable: ' in ',
};

/** A `cdef` call as a sentence, and its code. Under the call's own heading it names the chain, and under the chain's, the source. */
export function writeEdit(edit: ChainEditContent, names: 'chain' | 'source'): Block[] {
  const { action, verb, key, unnamedPiece, chain, by, when, source, notes, code } = edit;
  const piece = key ? [' the piece ', build.inlineCode(key)] : [unnamedPiece ? ` ${unnamedPiece}` : ''];
  const sentence = [
    verb,
    ...(action === 'declare' ? [] : piece),
    ...(names === 'chain' ? [PREPOSITIONS[action], ...build.showLink(chain)] : []),
    ...(by ? [' when ', ...build.showLink(by), ' runs'] : [` ${when}`]),
    ...(names === 'source' ? [', at ', ...build.showLink(source, true)] : []),
    notes.length > 0 ? ` (${notes.join('; ')}).` : '.',
  ];
  return [build.paragraph(sentence), ...writeCode(code)];
}
