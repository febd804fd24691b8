import { type ArgumentUse, argumentsOf } from '#language';
import { stringValue } from './strings.js';
import type * as Syntax from './tree/nodes.js';

export const LOAD_COMMANDS = ['do', 'qdo', 'dofile', 'qdofile', 'need', 'jtdo', 'jdo'] as const;
export type LoadCommand = (typeof LOAD_COMMANDS)[number];

const NO_ARGUMENTS: readonly Syntax.Node[] = [];

/** What a built-in does with the argument at `position`, counted from 1. A few need to see all of the `call`'s. */
export function argumentUse(
  builtin: string,
  position: number,
  call: readonly Syntax.Node[] = NO_ARGUMENTS,
): ArgumentUse {
  const row = argumentsOf(builtin);
  if (!row) return 'value';
  const { first, repeated = [], last, when } = row;
  if (when !== undefined && (call[0]?.type !== 'string' || stringValue(call[0].text) !== when)) return 'value';
  if (last && position > first.length && position === call.length) return last;
  return first[position - 1] ?? repeated[(position - 1 - first.length) % repeated.length] ?? 'value';
}

export function isCodeUse(use: ArgumentUse): boolean {
  return use === 'stored-code' || use === 'code' || use === 'local-code';
}

/** Whether a macro's word in this use is raw text, and no expression. */
export function isTextUse(use: ArgumentUse): boolean {
  return use === 'text' || use === 'file' || use === 'file-start';
}

/** Whether the node is a call that runs its argument as code at once. */
export function isEval(node: Syntax.Node): boolean {
  const use = node.type === 'call' && argumentUse(node.callee.text, 1);
  return use === 'code' || use === 'local-code';
}
