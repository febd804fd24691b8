import { whenHookRuns } from '#language';
import { createMemo } from '#queries';
import { isDefinition } from '../model/objects.js';
import type { Project } from '../model/project.js';
import type { SpecObject } from '../model/types.js';
import { whenHardwareRuns } from './macro-hardware.js';

const knownPieces = createMemo<Project['analysis'], Set<SpecObject | null>>();

/** Whether an object is a `cdef` call that adds code, as against one that declares a chain or removes a piece. */
export function addsPiece({ analysis }: Project, object: SpecObject): boolean {
  const pieces = knownPieces(
    analysis,
    '',
    () => new Set(analysis.chains.flatMap((chain) => chain.pieces.map((piece) => piece.object))),
  );
  return pieces.has(object);
}

/**
 * A plain phrase that completes "SPEC runs it …", for a hook, a piece that `cdef` adds to one, or a function of macro
 * hardware. Null for all else.
 */
export function whenRun(project: Project, object: SpecObject): string | null {
  const asHook = whenHookRuns(object.name);
  if (isDefinition(object)) return asHook ?? whenHardwareRuns(project, object);
  return asHook !== null && addsPiece(project, object) ? asHook : null;
}
