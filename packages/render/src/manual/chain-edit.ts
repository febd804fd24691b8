import { posix } from 'node:path';
import { type ChainEdit, displayName } from '#model';
import type { Block } from '#rst';
import type { RenderContext } from '../context.js';
import * as build from './build.js';
import { clipped } from './words.js';

const VERBS: Record<ChainEdit['action'], [verb: string, preposition: string]> = {
  add: ['Adds', 'to'],
  declare: ['Declares', ''],
  delete: ['Removes', 'from'],
  disable: ['Disables', 'in'],
  enable: ['Enables', 'in'],
};

function pieceOf({ key, computed }: ChainEdit): build.Inline[] {
  if (key) return ['the piece ', build.inlineCode(key)];
  if (!computed.key) return ['a piece with no key'];
  return ['the piece whose key is ', build.inlineCode(clipped(computed.key, 60))];
}

function placeOf({ urls }: RenderContext, { macro, object, file, line }: ChainEdit): build.Inline[] {
  const by = macro === object ? object?.owner : macro;
  const place = build.linked(urls.source(file, line) ?? urls.file(file), [`${posix.basename(file)}:${line}`]);
  if (!by) return [' on loading ', ...place];
  return [' when ', ...build.linked(urls.object(by), [build.inlineCode(displayName(by))]), ' runs, at ', ...place];
}

/** What a `cdef` call does. Under the call's own heading it names the `chain`; under the chain's, the `place`. */
export function describeEdit(context: RenderContext, edit: ChainEdit, names: 'chain' | 'place'): Block[] {
  const { action, chain, computed } = edit;
  const [verb, preposition] = VERBS[action];
  const named = chain
    ? ['the chain ', ...build.linked(context.urls.chain(chain), [build.inlineCode(chain)])]
    : ['every chain'];
  const whole = names === 'chain' ? [` ${preposition} `, ...named] : [];
  const what = action === 'declare' ? named : [...pieceOf(edit), ...whole];
  const code = action === 'add' ? edit.code.trim() : '';
  const notes = [
    ...edit.flags,
    ...(computed.flags ? ['flags computed at run time'] : []),
    ...(computed.code && code ? ['code computed at run time'] : []),
  ];
  const note = notes.length > 0 ? ` (${notes.join('; ')})` : '';
  return [
    build.paragraph([`${verb} `, ...what, ...(names === 'place' ? placeOf(context, edit) : []), `${note}.`]),
    ...(code ? [build.code(code)] : []),
  ];
}
