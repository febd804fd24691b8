// All that a macro or a file's top level touches with its own lines.
import { query } from '#queries';
import { behavioursIn } from '../effects/behaviour.js';
import type { Holder } from '../effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { chainEditsIn } from './chain-edits.js';
import { fileOf } from './files.js';
import { loadsIn } from './loads.js';
import { pvsIn } from './pvs.js';
import type { Uses } from './types.js';
import { namesIn } from './users.js';

export const usesIn = query((project: Project, file: SourceFile): Map<Holder, Uses> => {
  const uses = new Map<Holder, Uses>();
  const behaviours = behavioursIn(project, file);
  for (const [holder, { calls, reads, writes, builtins }] of namesIn(project, file).lists) {
    const { effects = [], outside = [] } = behaviours.get(holder) ?? {};
    uses.set(holder, {
      calls,
      reads,
      writes,
      builtins,
      chainEdits: [],
      pvs: [],
      loads: [],
      computed: [],
      effects,
      outside,
    });
  }
  /** What a nested definition uses, the macros around it use too. */
  function around(macro: SpecObject | null): Uses[] {
    const own = uses.get(macro ?? file);
    return own ? [own, ...(macro?.owner ? around(macro.owner) : [])] : [];
  }
  for (const { macro, line, source } of file.facts.computed)
    for (const { computed } of around(macro)) computed.push({ line, source });
  for (const edit of chainEditsIn(project, file))
    for (const { chainEdits } of around(edit.macro)) chainEdits.push(edit);
  for (const pv of pvsIn(project, file)) for (const { pvs } of around(pv.macro)) pvs.push(pv);
  for (const load of loadsIn(project, file)) for (const { loads } of around(load.macro)) loads.push(load);
  return uses;
});

/** Undefined for a variable. */
export function usesOf(project: Project, holder: Holder): Uses | undefined {
  const file = fileOf(project, holder);
  return file && usesIn(project, file).get(holder);
}
