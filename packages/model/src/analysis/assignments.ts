import { type Code, type ParsedFile, sourceOf } from '#parser';
import { isDefinition } from '../objects.js';
import { readTemplate, valueEnd, variableKey } from './expressions.js';
import type { Scan, Write } from './scan.js';
import { bodyTokens } from './shapes.js';
import type { Template } from './templates.js';

export interface Assignments {
  /** By `variableKey`: every value that a global is given, or that a plain macro stands for. Null is any value. */
  values: Map<string, (Template | null)[]>;
  /** The source of the first value that each name is given at top level. */
  firstValues: Map<string, string>;
}

const MAX_VALUE_TOKENS = 64;

/** Most values hold an operator or a call, and so are not worth reading. */
function mayBeText({ tokens }: Code, first: number, last: number): boolean {
  if (first === last || last - first > MAX_VALUE_TOKENS) return false;
  for (let index = first; index < last; index++) {
    const { type, text = '' } = tokens[index] ?? {};
    if (type === 'argument' || (type === 'punctuation' && !'()[],'.includes(text))) return false;
    if (type === 'name' && text !== 'sprintf' && tokens[index + 1]?.text === '(') return false;
  }
  return true;
}

function templateOf(scan: Scan, first: number, last: number | null): Template | null {
  if (last === null || !mayBeText(scan.code, first, last)) return null;
  const template = readTemplate(scan, first, last);
  return template.every((part) => typeof part === 'string' || part.variable) ? template : null;
}

export function readAssignments({ objects }: ParsedFile, scan: Scan): Assignments {
  const values: Assignments['values'] = new Map();
  const firstValues = new Map<string, string>();
  function add(key: string, value: Template | null): void {
    const known = values.get(key);
    if (!known) values.set(key, [value]);
    else if (value || known.at(-1)) known.push(value);
  }
  function addAssignment({ name, index, afterTarget, value, block, isLocal }: Write): void {
    if (isLocal) return;
    const key = variableKey(scan, index, afterTarget);
    const known = values.get(key);
    // Once a name may have any value, its others tell nothing. Only each search path counts by itself.
    const isAny = known ? known[known.length - 1] === null && key !== 'DO_DIR' : key.endsWith('[]');
    const isFirst = block.body < 0 && afterTarget === index + 1 && !firstValues.has(name);
    if (known && isAny && !isFirst) return;
    const last = value < 0 ? null : valueEnd(scan, value);
    add(key, isAny ? null : templateOf(scan, value, last));
    if (isFirst && last !== null && last > value) firstValues.set(name, sourceOf(scan.code, value, last));
  }

  for (const byName of scan.writes.values()) {
    byName.forEach((writes) => {
      writes.forEach(addAssignment);
    });
  }
  for (const object of objects) {
    if (!isDefinition(object) || object.params) continue;
    const body = bodyTokens(scan.code, object);
    const isOneLine = body && body.last - body.first <= MAX_VALUE_TOKENS && valueEnd(scan, body.first) === body.last;
    add(object.name, isOneLine ? templateOf(scan, body.first, body.last) : null);
  }
  return { values, firstValues };
}
