import { evaluateText } from '../evaluate.js';
import { indexFrom } from '../offsets.js';
import { stringValue } from '../strings.js';
import type { Expression, Word } from '../tree/nodes.js';
import type { Argument } from '../types.js';
import { type Collector, sourceOf } from './collector.js';

/** Returns the text of a constant argument, or null. A string that holds `$1` depends on the macro's caller. */
function literalOf(collector: Collector, node: Expression | Word): string | null {
  const source = sourceOf(collector, node);
  // A macro's word is raw text, such as `../run-3/setup.mac`, unless it is quoted.
  if (node.type === 'word' && !/^\\*["']/.test(source)) return source.includes('$') ? null : source;
  if (/(?<!\\)\$[\d*@#]/.test(source)) return null;
  return evaluateText(node.type === 'word' ? { ...node, type: 'concatenation' } : node, (part) =>
    part.type === 'string' || part.type === 'body' ? stringValue(sourceOf(collector, part)) : undefined,
  );
}

export function toArgument(collector: Collector, node: Expression | Word): Argument {
  const { start, end } = node;
  const { tokens } = collector.code;
  const [first, last] = [indexFrom(tokens, start), indexFrom(tokens, end)];
  return { start, end, source: sourceOf(collector, node), literal: literalOf(collector, node), first, last };
}
