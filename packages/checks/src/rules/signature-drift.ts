import { type Call, readCall } from '#docs';
import { type Declaration, isMacroKind, type SpecObject, signatureOf } from '#semantics';
import { defineRule } from './check.js';
import { argumentKey } from './shared/argument-tables.js';
import { declaredNames, undefinedNames } from './shared/declarations.js';
import { argumentCount } from './shared/wording.js';

const namesOf = (names: string[]): string => names.map(argumentKey).join();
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
  // A macro that reads none may pass its arguments to the command that it ends with, or be a placeholder.
  const isEmpty = !body || body.end === body.start;
  if (declared < count || (declared > count && count > 0 && !rest && !isEmpty)) {
    return `the code reads ${argumentCount(count)}`;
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

export const signatureDrift = defineRule({
  id: 'signature-drift',
  level: 'warning',
  group: 'Code and docs that disagree',
  meaning: 'A declaration and the code differ in kind, in arguments, or slightly in name.',
  *check(input) {
    for (const { finding, seemsRenamed } of undefinedNames(input)) if (seemsRenamed) yield finding;
    for (const { first, forms, definitions } of declaredNames(input)) {
      const [object] = definitions;
      // Of several forms or definitions, one that agrees is enough.
      if (!object || forms.some((form) => definitions.some((each) => driftOf(form, each) === null))) continue;
      const { kind, signature, source, line } = first;
      const place = `${input.nameOf(object.file)}:${object.line}`;
      const message = `This declares the ${kind} "${signature}", but ${driftOf(first, object)} (${place}). Correct one of them.`;
      yield { file: source, line, column: 1, message, otherFile: object.file };
    }
  },
});
