// How one of several definitions of a name stands after start-up.
import { posix } from 'pathe';
import { entryOf, type SpecObject, standingOf, startUpOf, winnerOf } from '#semantics';
import { type Link, link, type RenderContext } from '../context.js';
import { definitionLink } from './places.js';

/** A few words, such as "overridden at start-up". Undefined if no definition of the name is known to be in force. */
export function standingText({ project, words }: RenderContext, object: SpecObject): string | undefined {
  const standing = standingOf(project, object);
  if (standing !== 'inForce') return standing ? words.say(`list.definitions.${standing}`) : undefined;
  return words.say(startUpOf(project).isGuess ? 'list.definitions.inForceGuessed' : 'list.definitions.inForce');
}

/** The definition in force, with any reason to doubt it, as the one item of a relation. */
export function definitionInForce(
  context: RenderContext,
  { name, object }: { name: string; object?: SpecObject },
): Link[] {
  const { project, words } = context;
  const winner = winnerOf(project, name);
  if (!winner) return [];
  const place =
    winner.object === object
      ? link(words.say('link.thisOne'), null)
      : definitionLink(context, winner.object, object?.file ?? '');
  const files = posix.basename(entryOf(project, winner.object.file) ?? '');
  const notes = [startUpOf(project).isGuess && words.say('link.guessedStartUp', { files }), winner.doubt];
  return [{ ...place, note: notes.filter(Boolean).join('; ') || undefined }];
}
