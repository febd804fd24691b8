// Visits all that a macro or a file's top level may run.
import { addTo, query } from '#queries';
import { fileAt } from '../analysis/files.js';
import { type HolderId, pathOfId } from '../analysis/ids.js';
import type { Project } from '../model/project.js';
import { type CallNode, callNode } from './call-graph.js';

/** A macro or a file on the walk, with the one that leads to it. */
export interface Visit {
  node: CallNode;
  caller: Visit | null;
  /** Whether the path leads through one of SPEC's own macros, which the tree may hold. */
  isInStandardMacro: boolean;
  /** What an assignment to `A[]` here amounts to for the start of the walk. */
  assignment: 'assign' | 'move' | 'ignored';
}

/** The most callees and effects that one walk looks at. Real macros need a few thousand at most. */
const MAX_STEPS = 20_000;
/** The walks from one file share this many steps evenly, so that a long chain of calls does not cost its square. */
const STEPS_PER_FILE = 4_000_000;

/** How many motions, and how many other effects, a macro takes from others; and how many those of one file share. */
const MAX_EFFECTS = 500;
const EFFECTS_PER_FILE = 300_000;

/** The share of each walk from a file. It is a query of its own so that most edits leave it unchanged. */
const limitsIn = query((project: Project, path: string) => {
  const walks = fileAt(project, path)?.facts.actions.size ?? 1;
  return {
    steps: Math.min(MAX_STEPS, STEPS_PER_FILE / walks),
    maxEffects: Math.min(MAX_EFFECTS, EFFECTS_PER_FILE / walks),
  };
});

export interface Walk {
  visits: Visit[];
  isCutShort: boolean;
  maxEffects: number;
}

function toVisit(node: CallNode, caller: Visit): Visit {
  const inCaller = caller.node.startsMove ? 'move' : caller.assignment;
  const isInStandardMacro = node.isStandard || caller.isInStandardMacro;
  return { node, caller, isInStandardMacro, assignment: node.isStandard ? 'ignored' : inCaller };
}

/** Whether an earlier visit of a macro has already yielded all that a later one would. */
function covers(earlier: Visit, later: Visit): boolean {
  const hasAssignments = later.assignment === earlier.assignment || later.assignment === 'ignored';
  return hasAssignments && (later.isInStandardMacro || !earlier.isInStandardMacro);
}

/**
 * Breadth first, so each path is a shortest one and cycles end. A macro is visited again only if another path gives its
 * effects another meaning. Each walk has its own limit, so its result does not depend on what was asked before.
 */
export function walkCalls(project: Project, start: HolderId): Walk {
  let { steps, maxEffects } = limitsIn(project, pathOfId(start));
  const root = callNode(project, start);
  if (!root) return { visits: [], isCutShort: false, maxEffects };

  const visits: Visit[] = [{ node: root, caller: null, isInStandardMacro: false, assignment: 'assign' }];
  const seen = new Map<HolderId, Visit[]>([[start, [...visits]]]);
  for (const caller of visits) {
    for (const id of caller.node.callees) {
      if (steps-- <= 0) return { visits, isCutShort: true, maxEffects };
      const earlier = seen.get(id);
      const node = earlier?.[0]?.node ?? callNode(project, id);
      const visit = node && toVisit(node, caller);
      if (!visit || earlier?.some((other) => covers(other, visit))) continue;
      addTo(seen, id, visit);
      visits.push(visit);
      steps -= node.effects.length + node.unresolved.length;
    }
  }
  return { visits, isCutShort: false, maxEffects };
}
