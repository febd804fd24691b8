import { whenHookRuns } from '#language';
import { addsPiece } from '../analysis/chain-edits.js';
import { isDefinition } from '../model/objects.js';
import type { Project } from '../model/project.js';
import type { SpecObject } from '../model/types.js';
import { whenHardwareRuns } from './macro-hardware.js';

/**
 * A plain phrase that completes "SPEC runs it …", for a hook, a piece that `cdef` adds to one, or a function of macro
 * hardware. Null for any other object.
 */
export function whenRun(project: Project, object: SpecObject): string | null {
  const asHook = whenHookRuns(object.name);
  if (isDefinition(object)) return asHook ?? whenHardwareRuns(project, object);
  return asHook !== null && addsPiece(project, object) ? asHook : null;
}
