import { isEval, LOAD_COMMANDS } from '../builtin-arguments.js';
import { MAX_NESTING, tooDeepAt } from '../limits.js';
import type { Call, Command, Definition, File, Node } from '../tree/nodes.js';
import { visit } from '../tree/visit.js';
import type { ParsedObject } from '../types.js';
import { toArgument } from './arguments.js';
import type { Collector } from './collector.js';
import { addChainCall, addChainPiece, addClone, addDefinition } from './macros.js';
import { addAssigned, addDeclared } from './variables.js';

function makesMacro(node: Node): boolean {
  return (
    node.type === 'definition' ||
    (node.type === 'call' && (node.callee.text === 'cdef' || node.callee.text === 'clone'))
  );
}

function isUnclosed(node: Node, parent: Node | undefined): boolean {
  return parent?.type === 'error' && parent.problem === 'unclosed' && parent.start === node.start;
}

/** Finds what a file defines, declares and loads. What `eval` defines is left out, as it is seldom written whole. */
export function collectObjects(tree: File, collector: Collector): void {
  // How many of each the walk is inside.
  const inside = { macros: 0, evals: 0, blocks: 0 };
  function count(node: Node, step: 1 | -1): void {
    if (makesMacro(node)) inside.macros += step;
    else if (isEval(node)) inside.evals += step;
    else if (node.type === 'block' || node.type === 'body') inside.blocks += step;
  }

  function addMacro(node: Definition | Call, parent: Node | undefined): ParsedObject | null {
    const mayDefine = inside.evals === 0;
    if (node.type === 'definition') return mayDefine ? addDefinition(collector, node, parent) : null;
    if (node.callee.text === 'clone') return mayDefine ? addClone(collector, node) : null;
    if (isUnclosed(node, parent)) {
      const message = 'The argument list of this cdef is never closed. Add the missing ).';
      if (mayDefine) collector.faults.push({ id: 'unclosed-call', offset: node.start, message });
      return null;
    }
    const call = addChainCall(collector, node);
    return call && mayDefine ? addChainPiece(collector, call) : null;
  }

  visit(tree, {
    enter(node, ancestors) {
      const { type } = node;
      // Most nodes are these, which hold nothing.
      if (type === 'name' || type === 'string' || type === 'number') return 'skip';
      const parent = ancestors.at(-1);
      collector.hasErrors ||= node.type === 'error';
      if ((node.type === 'definition' || node.type === 'call') && makesMacro(node)) {
        if (inside.macros > MAX_NESTING) {
          collector.faults.push(tooDeepAt(node.start));
          collector.hasErrors = true;
          return 'skip';
        }
        collector.owner = addMacro(node, parent) ?? collector.owner;
      } else if (node.type === 'declaration' && inside.evals === 0) addDeclared(collector, node);
      else if (node.type === 'expressionStatement' && inside.blocks === 0 && node.expression.type === 'assignment') {
        addAssigned(collector, node.expression);
      } else if (node.type === 'command' || (node.type === 'call' && !isUnclosed(node, parent)))
        addLoad(collector, node);
      count(node, 1);
      return undefined;
    },
    leave(node) {
      count(node, -1);
      if (collector.owner?.node === node) collector.owner = collector.owner.owner;
    },
  });
}

function addLoad(collector: Collector, node: Call | Command): void {
  const { text } = node.type === 'call' ? node.callee : node.name;
  const path = node.type === 'call' ? node.arguments[0] : node.words[0];
  const command = LOAD_COMMANDS.find((known) => known === text);
  if (!command || !path) return;
  const span = collector.lines.span(node.start, node.type === 'call' ? node.end : path.end);
  collector.loads.push({ ...span, command, path: toArgument(collector, path), owner: collector.owner, node });
}
