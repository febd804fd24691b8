// Reads the code that a variable gives to `eval`, as in `cmd = sprintf("umv th %g", x); eval(cmd)`.
import { type ParsedFile, parseMacroFile, type Syntax } from '#parser';
import { getOrAdd } from '#queries';
import { type FileCode, toFileCode, withFreshBudget } from './file-code.js';
import type { Template } from './templates.js';
import { MAX_FILE_STEPS, templateOf } from './text-values.js';

/** One text that an `eval` may run, as the body of a plain macro. Each unknown part of it is one of the `arguments`. */
export interface Snippet {
  code: FileCode;
  arguments: Template[];
}

export interface Evaluated {
  snippets: Snippet[];
  /** Whether the `eval` can run nothing else. */
  isComplete: boolean;
}

const MAX_TEXTS = 16;
const MAX_LENGTH = 2000;

/** Whether the expression is literal code, or a `sprintf` whose format is code. The parser has read that in place. */
export function holdsCode(node: Syntax.Node | null | undefined): boolean {
  if (node?.type === 'call' && node.callee.text === 'sprintf') return node.arguments[0]?.type === 'body';
  return node?.type === 'body' || (node?.type === 'concatenation' && node.parts.every(({ type }) => type === 'body'));
}

/** One template for each choice of the text's beginning, which is where the command stands. */
function alternatives(template: Template): Template[] {
  const [first, ...rest] = template;
  if (typeof first !== 'object' || !first.choices) return [template];
  return first.choices.flatMap((choice) => alternatives([...choice, ...rest]));
}

/** Returns null for a text that is unknown, too long or not valid code. */
function toSnippet(template: Template, budget: FileCode): Snippet | null {
  const given: Template[] = [];
  const parts = template.map((part) =>
    typeof part === 'string' ? part.replace(/[$']/g, '\\$&') : `$${given.push([part])}`,
  );
  const text = parts.join('');
  // A digit after `$1` would make it another argument.
  const isAmbiguous = template.some(
    (part, at) => typeof template[at - 1] === 'object' && typeof part === 'string' && /^\d/.test(part),
  );
  budget.steps += text.length;
  if (typeof template[0] === 'object' || isAmbiguous || text.length > MAX_LENGTH || budget.steps > MAX_FILE_STEPS)
    return null;
  const parsed = parseMacroFile(`def _ '${text}\n'`);
  return parsed.diagnostics.length === 0 ? { code: toFileCode(parsed), arguments: given } : null;
}

const known = new WeakMap<ParsedFile, Map<Syntax.Node, Evaluated>>();

/** For each `eval` whose argument is not written out as code. */
export function evaluatedIn(given: FileCode): Map<Syntax.Node, Evaluated> {
  return getOrAdd(known, given.parsed, () => {
    const code = withFreshBudget(given);
    const found = new Map<Syntax.Node, Evaluated>();
    for (const { use, node, call } of code.builtinArguments) {
      if ((use !== 'code' && use !== 'local-code') || holdsCode(node)) continue;
      const texts = alternatives(templateOf(code, node));
      const snippets = texts.slice(0, MAX_TEXTS).flatMap((text) => toSnippet(text, code) ?? []);
      found.set(call, { snippets, isComplete: snippets.length === texts.length });
    }
    return found;
  });
}
