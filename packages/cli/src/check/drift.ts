import {
  BUILTINS,
  type Declaration,
  type Diagnostic,
  groupBy,
  isMacroKind,
  nearNames,
  type SpecObject,
  signatureOf,
} from '#model';
import { counted } from '#render';
import { type Call, readCall } from '../arguments.js';

/** `_gap` in the code and `gap` on the page is a habit, not a fault. */
const namesOf = (names: string[]): string => names.map((name) => name.replace(/^_+/, '').toLowerCase()).join();
const argumentsOf = (call: Call): string[] => call.arguments.map(({ name }) => name);

function functionDrift(call: Call, object: SpecObject, params: string[]): string | null {
  const wanted = argumentsOf(call);
  const length = call.isExact ? undefined : Math.min(wanted.length, params.length);
  const agrees = namesOf(wanted.slice(0, length)) === namesOf(params.slice(0, length));
  return agrees ? null : `the code has ${signatureOf(object)}`;
}

function plainDrift(call: Call, { name, usage, body }: SpecObject): string | null {
  if (!usage || !call.isExact) return null;
  const { count, rest } = usage.reads;
  const declared = call.arguments.length;
  // A macro that reads none may hand its arguments to the command that it ends with, or only hold a place.
  const isEmpty = !body || body.end === body.start;
  if (declared < count || (declared > count && count > 0 && !rest && !isEmpty)) {
    return `the code reads ${counted(count, 'argument')}`;
  }
  const stated = usage.source === 'docs' || usage.source === 'message' ? usage.lines : [];
  const forms = stated.map((line) => readCall(name, line) ?? { isFunction: false, arguments: [], isExact: true });
  const shapeOf = (form: Call): string =>
    usage.source === 'docs'
      ? namesOf(argumentsOf(form)) + form.arguments.map(({ isOptional }) => isOptional).join()
      : String(form.arguments.length);
  const agrees = forms.length === 0 || forms.some((form) => !form.isExact || shapeOf(form) === shapeOf(call));
  return agrees ? null : `the code's usage is "${stated[0]}"`;
}

/** How a definition differs from a declaration, or null if it does not. */
function driftOf({ kind, name, signature }: Declaration, object: SpecObject): string | null {
  const isSameKind = isMacroKind(kind) ? isMacroKind(object.kind) : kind === object.kind;
  const isGlobalArray = [kind, object.kind].every((each) => each === 'global' || each === 'array');
  if (!isSameKind && !isGlobalArray) return `in the code it is ${object.kind === 'array' ? 'an' : 'a'} ${object.kind}`;
  const call = isMacroKind(kind) && object.kind !== 'cdef' ? readCall(name, signature) : null;
  if (!call) return null;
  if (object.params) {
    return call.isFunction ? functionDrift(call, object, object.params) : `the code has ${signatureOf(object)}`;
  }
  return call.isFunction ? 'the code has a plain macro, which takes no parentheses' : plainDrift(call, object);
}

/** Declarations that the code contradicts or lacks. Of several forms or definitions, one that agrees is enough. */
export function findDrift(
  declarations: Declaration[],
  objects: SpecObject[],
  nameOf: (path: string) => string,
): Diagnostic[] {
  const byName = groupBy(objects, ({ name }) => name);
  const groups = groupBy(declarations, ({ source, name }) => `${name} ${source}`);
  const declared = new Set(declarations.map(({ name }) => name));
  const covered = new Set(
    declarations.flatMap(({ source, name }) => (byName.get(name) ?? []).map(({ file }) => `${source}\0${file}`)),
  );
  /** Pages also declare what is defined elsewhere, so a near name counts only in a file that the page describes. */
  const isRenaming = ({ source }: Declaration, near: string): boolean =>
    !declared.has(near) && (byName.get(near) ?? []).some(({ file }) => covered.has(`${source}\0${file}`));
  return [...groups.values()].flatMap((forms): Diagnostic[] => {
    const [first] = forms;
    if (!first) return [];
    const { name, kind, signature } = first;
    const at = { severity: 'warning', file: first.source, line: first.line, column: 1 } as const;
    const defined = (byName.get(name) ?? []).filter((object) => object.kind !== 'local' || kind === 'local');
    const [object] = defined;
    if (!object) {
      if (BUILTINS.has(name) || kind === 'local') return [];
      const [near] = nearNames(name, byName.keys());
      const remedy = near ? `Was it renamed "${near}"?` : 'Write it, or remove the declaration.';
      const id = near && isRenaming(first, near) ? 'signature-drift' : 'declaration-undefined';
      return [{ ...at, id, message: `No macro file defines "${name}". ${remedy}` }];
    }
    if (forms.some((form) => defined.some((each) => driftOf(form, each) === null))) return [];
    const place = `${nameOf(object.file)}:${object.line}`;
    const message = `This declares the ${kind} "${signature}", but ${driftOf(first, object)} (${place}). Correct one of them.`;
    return [{ ...at, id: 'signature-drift', message }];
  });
}
