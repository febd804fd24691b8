import { BUILTINS } from '#language';
import { compareNames } from '#queries';
import { callersOf, fileAt, isDefinition, isMove, movesOf, type SpecObject, usesOf, whenRun } from '#semantics';
import type { RenderContext } from '../../context.js';
import { mainOf } from '../groups.js';

const MAX_COMMANDS = 12;

/** So that one file of many variants does not fill the list while other files have commands to offer. */
const MAX_FROM_ONE_FILE = 3;

/** Copies that were kept, and trials. */
const LEFT_OVER = /(?:^|[_\d])(?:old|test|tmp|debug|bak)|(?:old|test|tmp|debug|bak)(?:$|[_\d])|[a-z](?:Old|Test|OLD)/;

interface Command {
  object: SpecObject;
  /** Higher comes first, place by place. */
  rank: number[];
}

/** Null for a macro that is not typed at the prompt, as far as the code tells. */
function toCommand({ project }: RenderContext, object: SpecObject): Command | null {
  const { name, file, doc } = object;
  if (BUILTINS.has(name) || LEFT_OVER.test(name) || whenRun(project, object) !== null) return null;
  const isBatch = (path: string): boolean => fileAt(project, path)?.kind === 'batch';
  const callers = callersOf(project, object).filter(({ macro }) => macro?.name !== name);
  const isInBatch = callers.some((place) => isBatch(place.file));
  if (isBatch(file) || (callers.length > 0 && !isInBatch)) return null;
  const uses = usesOf(project, object);
  const motors = movesOf(project, object).length;
  const moves = motors > 0 || uses?.effects.some(isMove);
  const size = motors + (uses?.calls.length ?? 0);
  return { object, rank: [moves, isInBatch, doc?.summary].map((fact) => Number(Boolean(fact))).concat(size) };
}

function compareCommands(a: Command, b: Command): number {
  const difference = b.rank.map((value, at) => value - (a.rank[at] ?? 0)).find(Boolean);
  return difference ?? compareNames(a.object.name, b.object.name);
}

/** A few public macros that nothing else calls, or that batch files use. Those that move or scan come first. */
export function topCommands(context: RenderContext): SpecObject[] {
  const { project, resolver } = context;
  const ranked = [...resolver.definitions.values()]
    .flatMap((namesakes) => {
      const typed = namesakes.filter(
        (each) => isDefinition(each) && each.visibility === 'public' && !each.params && !each.owner,
      );

      const main = mainOf(project, typed);
      return (main && toCommand(context, main)) ?? [];
    })
    .sort(compareCommands);
  const taken = new Map<string, number>();
  const isAmongFirst = ({ object: { file } }: Command): boolean =>
    (taken.set(file, (taken.get(file) ?? 0) + 1).get(file) ?? 0) <= MAX_FROM_ONE_FILE;
  const chosen = new Set([...new Set([...ranked.filter(isAmongFirst), ...ranked])].slice(0, MAX_COMMANDS));
  return ranked.filter((command) => chosen.has(command)).map(({ object }) => object);
}
