import { indexFrom, type Syntax } from '#parser';
import type { Write } from './bind.js';
import type { Branch } from './scopes.js';

export interface Reaching {
  /** The values that the code before a place may have given a variable, latest first. */
  values: Syntax.Expression[];
  /** Whether it is sure to hold one of them, or to be unset. If not, it may still hold its value from outside. */
  isComplete: boolean;
}

/**
 * Finds the assignments whose value a variable may hold at `offset`, which lies in `branch`. `writes` are all the
 * writes to it in that body. Returns null if the value depends on `++` or on a loop, or if `takeStep` returns false.
 */
export function findReachingWrites(
  writes: Write[],
  offset: number,
  branch: Branch | null,
  takeStep: () => boolean,
): Reaching | null {
  const holdsOffset = (node: Syntax.Node | null): boolean => node !== null && node.start <= offset && offset < node.end;
  const next = indexFrom(writes, offset + 1);
  const values: Syntax.Expression[] = [];
  // The branches that are sure to assign, which overwrites their own earlier writes.
  const assigning = new Set<Syntax.Node | null>();
  let certain: Write | undefined;
  let latestOpposite: Write | undefined;
  for (let index = next - 1, write = writes[index]; write && !certain; write = writes[--index]) {
    // The branches that hold the write and not the offset, innermost first.
    const apart: Branch[] = [];
    for (let own = write.reference.scope.branch; own && !holdsOffset(own.node); own = own.parent) {
      if (!takeStep()) return null;
      apart.push(own);
    }
    if (apart.some(({ opposite }) => holdsOffset(opposite))) latestOpposite ??= write;
    else if (!apart.some(({ node }) => assigning.has(node))) {
      if (write.value === 'changed' || write.target.type !== 'name' || !takeStep()) return null;
      if (write.value !== 'unset') values.push(write.value);
      if (apart.every(({ node, opposite }) => assigning.add(node).has(opposite))) certain = write;
    }
  }

  // In a loop that begins after the value is certain, later writes and those in other arms can reach the offset too.
  const fromLastPass = [writes[next], latestOpposite].filter((write) => !!write);
  for (let own = branch; own && own.node.start >= (certain?.start ?? 0); own = own.parent) {
    const { start, end } = own.node;
    if (!takeStep() || (own.isLoop && fromLastPass.some((write) => start < write.start && write.start <= end)))
      return null;
  }
  return { values, isComplete: certain !== undefined };
}
