// The calls of `cdef`.
import type { Syntax } from '#parser';
import { type FileBudget, limitSource } from '../file-budget.js';
import type { SpecObject } from '../model/types.js';
import type { CodePlace, FileCode } from './code/file-code.js';
import type { Template } from './code/templates.js';
import { templateOf } from './code/text-values.js';

export interface TextArgument {
  source: string;
  template: Template;
}

export interface ChainSite extends CodePlace {
  column: number;
  object: SpecObject | null;
  name: TextArgument;
  code: { source: string; literal: string | null } | null;
  key: TextArgument | null;
  /** The terms are those that `|` or `+` joins. */
  flags: { source: string; terms: Template[] } | null;
}

const MAX_FLAGS_LENGTH = 200;

function termsOf(node: Syntax.Expression): Syntax.Expression[] {
  if (node.end - node.start > MAX_FLAGS_LENGTH) return [node];
  if (node.type === 'group' && node.expression) return termsOf(node.expression);
  const isSum = node.type === 'binary' && (node.operator === '|' || node.operator === '+');
  return isSum ? [...termsOf(node.left), ...termsOf(node.right)] : [node];
}

export function readChainCalls(code: FileCode, budget: FileBudget): ChainSite[] {
  const objects = new Map([...code.objects].map(([{ call }, object]) => [call, object]));
  return code.parsed.chainCalls.flatMap((call) => {
    const [name, , key, flags] = call.node.arguments;
    if (!name) return [];
    // The arguments of a call hold those of every call nested in it, so their sources count as repeats.
    const limited = (source: string): string => limitSource(source, call.line, budget);
    const toText = (node: Syntax.Expression): TextArgument => ({
      source: limited(code.sourceOf(node)),
      template: templateOf(code, node),
    });
    return {
      ...code.siteAt(call.start),
      column: call.column,
      object: objects.get(call) ?? null,
      name: toText(name),
      code: call.code && { source: limited(call.code.source), literal: call.code.literal },
      key: key ? toText(key) : null,
      flags: flags
        ? { source: limited(code.sourceOf(flags)), terms: termsOf(flags).map((term) => templateOf(code, term)) }
        : null,
    };
  });
}
