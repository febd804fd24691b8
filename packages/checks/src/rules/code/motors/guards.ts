// Finds the code that checks whether a motor exists before it moves it.
import { statementsOf } from '#docs';
import { BUILTINS } from '#language';
import { type Syntax, visit } from '#parser';
import { query } from '#queries';
import { allChainEdits, createFileIndex, type Project, type SpecObject, WHILE_MOTOR } from '#semantics';
import { sourceOfBody } from '../macro-source.js';

const PROBES = [...BUILTINS.values()].filter(({ probesMotor }) => probesMotor).map(({ name }) => name);
const PROBE_CALL = new RegExp(`\\b(?:${PROBES.join('|')}) {0,8}\\( {0,8}\\\\{0,8}["']?(\\w*)`, 'g');

/** What decides whether a node runs: nothing; some test; or a test of the hardware or of the name of the SPEC session. */
export type Guard = 'none' | 'test' | 'probe';

const PROBED = createFileIndex(({ text }) => new Set(Array.from(text.matchAll(PROBE_CALL), ([, name = '']) => name)));

/** Whether some file checks that a motor of this name exists. The key of a piece of a chain may do so too. */
export const isProbed = query(
  (project: Project, name: string) =>
    PROBED.filesWith(project, name).length > 0 ||
    allChainEdits(project).some(({ key, flags }) => key === name && flags.includes(WHILE_MOTOR)),
);

/** Whether a macro checks that a motor exists, and continues if not. */
export const skipsUnknownMotors = query((project: Project, macro: SpecObject) => {
  const source = sourceOfBody(project, macro);
  return source.search(PROBE_CALL) >= 0 && /\bif\b/.test(source) && !/\bexit\b/.test(source);
});

function testOf(node: Syntax.Node): Syntax.Node | null {
  if (node.type === 'binary') return node.operator === '&&' || node.operator === '||' ? node.left : null;
  return node.type === 'if' || node.type === 'conditional' ? node.test : null;
}

function stronger(a: Guard, b: Guard): Guard {
  return a === 'probe' || b === 'none' ? a : b;
}

function mayLeave(node: Syntax.Node): boolean {
  const arms = node.type === 'if' ? [node.consequent, node.alternate] : [];
  return arms.some((arm) => statementsOf(arm).at(-1)?.type === 'jump');
}

/** Visits each node with its guard: the tests around it, and those before it that may leave its block. */
export function visitGuarded(
  tree: Syntax.File,
  found: (node: Syntax.Node, ancestors: readonly Syntax.Node[], guard: Guard) => void,
): void {
  // For each ancestor, the guard of the children that are still to come.
  const guards: Guard[] = [];
  let lastProbe = -1;
  visit(tree, {
    enter(node, ancestors) {
      const guard = guards.at(-1) ?? 'none';
      if (node.type === 'name' && (node.text === 'SPEC' || PROBES.includes(node.text))) lastProbe = node.start;
      found(node, ancestors, guard);
      guards.push(guard);
    },
    leave(node, ancestors) {
      const inner = guards.pop() ?? 'none';
      const parent = ancestors.at(-1);
      const isTest = parent !== undefined && testOf(parent) === node;
      if (!isTest && !mayLeave(node)) return;
      const added = isTest ? (lastProbe >= node.start ? 'probe' : 'test') : inner;
      guards.push(stronger(guards.pop() ?? 'none', added));
    },
  });
}
