// Works out the text that an expression yields, as far as it is known from one file.
import { evaluateText, fillFormat, type Range, type Syntax, stringValue, type TextResolver, textOf } from '#parser';
import { shorten } from '../../shorten.js';
import type { Local } from './bind.js';
import { formatValuesAt } from './code-formats.js';
import { type FileCode, referenceAt } from './file-code.js';
import { markArguments } from './own-arguments.js';
import { findReachingWrites, type Reaching } from './reaching-writes.js';
import type { CodeScope } from './scopes.js';
import { dependsOnArguments, type Placeholder, type Template, unknown, withPlaceholders } from './templates.js';

const MACRO_ARGUMENT = /(\$(?:\d+|[*@#]))/;
/** A string inside a string of code may hold the conversions of the `sprintf` that builds the code. */
const ARGUMENT_OR_CONVERSION = /(\$(?:\d+|[*@#])|%[\d.]{0,5}[sdg])/;
/** In a word that is not quoted, a `$` may also bring in a variable of the shell. */
const ARGUMENT_OR_SHELL_VARIABLE = /(\$(?:\w+|[*@]|\{\w+\}))/;

/** The step limit for one expression and the assignments that it depends on. It keeps `t = t t` from doubling for ever. */
const MAX_STEPS = 200;
export const MAX_FILE_STEPS = 500_000;
/** Longer source is not evaluated, because it cannot be the name of a file, key or device. */
const MAX_LENGTH = 1000;
const MAX_CALL_LABEL = 24;

interface Evaluation extends TextResolver<Placeholder> {
  code: FileCode;
  takeStep(): boolean;
}

function startEvaluation(code: FileCode): Evaluation {
  let steps = 0;
  const evaluation: Evaluation = {
    code,
    takeStep: () => ++steps <= MAX_STEPS && ++code.steps <= MAX_FILE_STEPS,
    resolve: (node) => resolve(evaluation, node),
    unknown: (node) => unknown(labelOf(evaluation, node)),
    unformatted: ({ text }, value) => unknown(value ? shorten(code.sourceOf(value.node)) : text),
  };
  return evaluation;
}

/** The text that an expression, or a macro's word, yields. Facts keep many of these, so it is copied to its exact size. */
export function templateOf(code: FileCode, node: Syntax.Node): Template {
  return textOf(node, startEvaluation(code)).slice();
}

/** The source text of a range, with placeholders for the macro arguments in it. */
export function textTemplateOf(code: FileCode, range: Range): Template {
  return readText(startEvaluation(code), range);
}

function readText(evaluation: Evaluation, range: Range): Template {
  const { code } = evaluation;
  const source = code.sourceOf(range);
  if (source.length > MAX_LENGTH) return unknown(shorten(source));
  const text = markArguments(code, range.start, withPlaceholders(source, ARGUMENT_OR_SHELL_VARIABLE), true);
  const values = source.includes('%') && formatValuesAt(code, range.start);
  return values ? fillFormat(text, values, evaluation) : text;
}

/** The text that the code before `offset` is sure to have assigned to a global; null if there is none. */
export function assignedTemplate(code: FileCode, name: string, offset: number, scope: CodeScope): Template | null {
  const evaluation = startEvaluation(code);
  const reaching = reach(evaluation, name, offset, scope);
  const [value] = reaching?.values ?? [];
  return value && reaching?.isComplete && reaching.values.length === 1 ? textOf(value, evaluation) : null;
}

/** The key under which a variable's values are kept: `NAME`, `NAME[key]`, or `NAME[]` for any other subscript. */
export function variableKey(name: string, target: Syntax.Expression): string {
  if (target.type !== 'subscript') return name;
  const [index] = target.object.type === 'name' && target.indexes.length === 1 ? target.indexes : [];
  if (index?.type === 'number') return `${name}[${evaluateText(index) ?? ''}]`;
  return `${name}[${index?.type === 'string' && !/[$%]/.test(index.text) ? stringValue(index.text) : ''}]`;
}

function labelOf({ code }: Evaluation, node: Syntax.Node): string {
  const label = shorten(code.sourceOf(node));
  return node.type === 'call' && label.length > MAX_CALL_LABEL ? `${node.callee.text.slice(0, 200)}(…)` : label;
}

/** Reads the nodes whose text depends on the file. Returns null for those that `textOf` can read by itself. */
function resolve(evaluation: Evaluation, node: Syntax.Node): Template | null {
  if (node.end - node.start > MAX_LENGTH || !evaluation.takeStep()) return evaluation.unknown(node);
  switch (node.type) {
    case 'string':
      return markArguments(evaluation.code, node.start, readString(evaluation, node), true);
    case 'argument':
      if (node.text.startsWith('%') && formatValuesAt(evaluation.code, node.start)) return readText(evaluation, node);
      return markArguments(evaluation.code, node.start, unknown(node.text), false);
    case 'word':
      return readWord(evaluation, node);
    case 'concatenation':
      // How `?:` shares the parts with its neighbours is not documented.
      return node.parts.some(({ type }) => type === 'conditional') ? evaluation.unknown(node) : null;
    case 'sequence':
      return evaluation.unknown(node);
    case 'conditional':
      return [
        {
          label: labelOf(evaluation, node),
          variable: null,
          choices: [node.consequent, node.alternate].map((arm) => textOf(arm, evaluation)),
        },
      ];
    case 'assignment':
      return node.operator === '=' ? textOf(node.value, evaluation) : null;
    case 'call':
      return (node.callee.text === 'sprintf' ? readFormat : readMnemonic)(evaluation, node) ?? evaluation.unknown(node);
    case 'name':
      return readVariable(evaluation, node, node);
    case 'subscript':
      return node.object.type === 'name' ? readVariable(evaluation, node.object, node) : null;
    default:
      return null;
  }
}

function readString({ code }: Evaluation, { text, start }: Syntax.StringLiteral): Template {
  const placeholders = text.startsWith('\\"') ? ARGUMENT_OR_CONVERSION : MACRO_ARGUMENT;
  const owner = code.ownerAt(start);
  if (!owner || owner.params) return withPlaceholders(stringValue(text), placeholders);
  // In a plain macro, `$$` and `\$` are a dollar sign. In a nested macro they may begin an argument.
  const dollars = owner.owner ? /\$\$(?![\d*@#])/ : /\$\$|(?<!\\)\\\$/;
  const delimiter = /^\\*['"]/.exec(text)?.[0] ?? '';
  return text.split(dollars).flatMap((part, index, { length }) => {
    const quoted = (index > 0 ? delimiter : '') + part + (index < length - 1 ? delimiter : '');
    return [...(index > 0 ? ['$'] : []), ...withPlaceholders(stringValue(quoted), placeholders)];
  });
}

/** A word is raw text, unless it is quoted. */
function readWord(evaluation: Evaluation, word: Syntax.Word): Template {
  const [first] = word.parts;
  const isQuoted = first?.type === 'string' && first.start === word.start && first.end === word.end;
  return isQuoted ? textOf(first, evaluation) : readText(evaluation, word);
}

function readMnemonic(evaluation: Evaluation, node: Syntax.Call): Template | null {
  const [device] = /^(?:motor|cnt)_(?:num|mne)$/.test(node.callee.text) ? node.arguments : [];
  return device ? [{ label: labelOf(evaluation, node), variable: null, mnemonic: textOf(device, evaluation) }] : null;
}

function readFormat(evaluation: Evaluation, { arguments: [first, ...rest] }: Syntax.Call): Template | null {
  if (!first) return null;
  const pattern = textOf(first, evaluation);
  if (rest.length === 0) return pattern;
  // A `%s` in the format's own text became a placeholder, so it is turned back into text. A `$1` stays one.
  const parts = pattern.map((part) => (typeof part !== 'string' && /^%\S{1,6}$/.test(part.label) ? part.label : part));
  if (parts.some((part) => typeof part !== 'string' && !/^\$\S{1,6}$/.test(part.label))) return null;
  return fillFormat(parts, rest, evaluation);
}

function reach(
  { code, takeStep }: Evaluation,
  variable: Local | string,
  offset: number,
  scope: CodeScope,
): Reaching | null {
  const writes = code.writes.get(scope.body)?.get(variable);
  return writes ? findReachingWrites(writes, offset, scope.branch, takeStep) : { values: [], isComplete: false };
}

/** `target` is the name with its subscripts. */
function readVariable(evaluation: Evaluation, name: Syntax.Name, target: Syntax.Expression): Template | null {
  const reference = referenceAt(evaluation.code, name.start);
  if (!reference) return null;
  const { local, scope } = reference;
  const key = variableKey(name.text, target);
  const label = labelOf(evaluation, target);
  if (target !== name) return [{ label, variable: local || key.endsWith('[]') ? null : key }];
  return valueAt(evaluation, name.text, local, name.start, scope);
}

/** The value of a local or a parameter at `offset`. */
export function localTemplate(code: FileCode, name: string, local: Local, offset: number, scope: CodeScope): Template {
  return valueAt(startEvaluation(code), name, local, offset, scope);
}

function valueAt(
  evaluation: Evaluation,
  name: string,
  local: Local | null,
  offset: number,
  scope: CodeScope,
): Template {
  const label = shorten(name);
  const variable = local ? null : name;
  const outside: Placeholder = local ? { label, variable } : { label, variable, isFree: true };
  if (local?.position && local.body === scope.body) {
    outside.argument = { positions: [local.position], isText: false };
  }
  const reaching = reach(evaluation, local ?? name, offset, scope);
  if (!reaching) return [{ label, variable }];
  if (reaching.values.length === 0) return [outside];

  // If nothing is known about a value, the variable's name says more than the value's source.
  const choices = reaching.values.toReversed().map((node) => {
    const value = textOf(node, evaluation);
    if (value.length === 0 || value.some((part) => typeof part === 'string' || part.variable || part.choices))
      return value;
    const [first] = value;
    if (value.length === 1 && typeof first === 'object') return [{ ...first, label }];
    return [dependsOnArguments(value) ? { label, variable: null, value } : { label, variable: null }];
  });
  if (!reaching.isComplete) return [{ label, variable, choices: [...choices, [outside]] }];
  const [only] = choices;
  return only && choices.length === 1 ? only : [{ label, variable: null, choices }];
}
