// The texts that a file gives to globals, and that its plain macros stand for.
import { bodyOf, type Syntax } from '#parser';
import { addTo } from '#queries';
import { isDefinition } from '../model/objects.js';
import type { Write } from './code/bind.js';
import type { FileCode } from './code/file-code.js';
import type { Template } from './code/templates.js';
import { templateOf, variableKey } from './code/text-values.js';

/** By `variableKey`. Null stands for any value. */
export type GlobalValues = Map<string, (Template | null)[]>;

/** The writes to all but parameters and locals. */
function globalWrites(code: FileCode): Write[] {
  return [...code.writes.values()].flatMap((byVariable) =>
    [...byVariable].flatMap(([variable, writes]) => (typeof variable === 'string' ? writes : [])),
  );
}

function mayBeKnown(template: Template): boolean {
  return template.every(
    (part) =>
      typeof part === 'string' ||
      part.variable ||
      part.choices?.every(mayBeKnown) ||
      (part.mnemonic && mayBeKnown(part.mnemonic)),
  );
}

/** The parts of the one expression that a body is. `PREFIX "m1"` reads as a command, but may be two texts joined. */
function partsOf(body: Syntax.Expression | null): Syntax.Node[] | null {
  const [only] = body?.type === 'body' && body.statements.length === 1 ? body.statements : [];
  if (only?.type === 'expressionStatement') return only.expression.type === 'assignment' ? null : [only.expression];
  if (only?.type !== 'command' || only.statement) return null;
  const parts = only.words.map(({ parts: [part], start, end }) =>
    part?.start === start && part.end === end ? part : null,
  );
  return parts.every((part) => part !== null) ? [only.name, ...parts] : null;
}

export function readGlobalValues(code: FileCode): GlobalValues {
  const values: GlobalValues = new Map();
  function add(key: string, parts: Syntax.Node[] | null): void {
    // Once a name has an unknown value, its other values are of no use. `DO_DIR` is the exception: every path counts.
    if (values.get(key)?.at(-1) === null && key !== 'DO_DIR') return;
    const template = key.endsWith('[]') ? null : parts?.flatMap((part) => templateOf(code, part)).slice();
    addTo(values, key, template && mayBeKnown(template) ? template : null);
  }
  for (const { reference, target, value } of globalWrites(code)) {
    add(variableKey(reference.name, target), typeof value === 'string' ? null : [value]);
  }
  for (const object of code.parsed.objects) {
    if (isDefinition(object) && !object.params) add(object.name, partsOf(bodyOf(object)));
  }
  return values;
}

/** The globals that are given a value as a whole, which shows that they are not buffers for a built-in to fill. */
export function readAssignedNames(code: FileCode): Set<string> {
  const whole = globalWrites(code).filter(({ target, value }) => target.type === 'name' && typeof value !== 'string');
  return new Set(whole.map(({ reference }) => reference.name));
}
