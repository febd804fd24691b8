import { basename } from 'node:path';
import { type Call, readCall } from '#docs';
import { KEYWORDS } from '#parser';
import { groupBy } from '#queries';
import { isMacroKind } from '#semantics';
import { UsageError } from '../usage-error.js';
import type { Declared } from './declared.js';
import { docLines } from './docstring.js';
import { indent, inlineRst, joinBlocks } from './rst.js';

const LITERAL = /^\s*=?\s*(-?(?:0x[\da-f]+|\d*\.?\d+(?:e[-+]?\d+)?)|"[^"\\\p{Cc}]+")\s*$/iu;
const ARRAY_TYPE = /\b(?:shared|u?byte|u?short|u?long(?:64)?|float|double|string)\b/g;

/** Code that copies a plain macro's arguments into locals. An underscore keeps `time` and the like from SPEC's names. */
function argumentLocals({ arguments: all, isExact }: Call): string[] {
  if (!isExact) return ['local _args[]', 'split("$*", _args)'];
  const names = all.map(({ name }, index) => {
    const isUsable = /^\w+$/.test(name) && all.findIndex((other) => other.name === name) === index;
    return isUsable ? `_${name}` : `_arg${index + 1}`;
  });
  return names.length > 0 ? [`local ${names.join(', ')}`, ...names.map((name, at) => `${name} = $${at + 1}`)] : [];
}

function checkNames({ name, source, line }: Declared, params: string[]): void {
  const bad = [name, ...params].find((word) => KEYWORDS.has(word) || /^\d/.test(word));
  if (bad) throw new UsageError(`${source}:${line}: "${bad}" cannot be a name in SPEC. Rename it on the page.`);
}

/** A macro that does nothing yet. `forms` are all its declarations: each is a usage line, and the longest gives the arguments. */
function macroLines(declared: Declared, forms: Declared[]): string[] {
  const { kind, name } = declared;
  const [call = null] = forms
    .flatMap(({ signature }) => readCall(name, signature) ?? [])
    .sort((a, b) => b.arguments.length - a.arguments.length);
  const params = call?.isFunction ? call.arguments.map((each) => each.name) : [];
  checkNames(declared, params);
  const usage = forms.map(({ signature }) => signature.replace(/^\s*(?:r?def\s+|>\s*)/, '').replace(/\s+/g, ' '));
  const body = joinBlocks([
    ['"""', ...docLines(declared, [...new Set(usage)], call), '', '"""'],
    call && !call.isFunction ? argumentLocals(call) : [],
    [`eprint "${name} is not written yet."`],
  ]);
  return [`${kind} ${name}${call?.isFunction ? `(${params.join(', ')})` : ''} '{`, ...indent(body), "}'"];
}

/** The SPEC statement that declares a variable, or adds an empty piece to a chain. */
function statementOf({ kind, name, signature }: Declared): string {
  const at = [...signature.matchAll(/\w+/g)].find(([word]) => word === name)?.index ?? 0;
  const [before, after] = [signature.slice(0, at), signature.slice(at + name.length)];
  const value = LITERAL.exec(after)?.[1];
  if (kind === 'cdef') {
    const [, key = 'TODO', flags = ''] = /,\s*"([\w.-]+)"(\s*,\s*(?:0x[\da-f]+|\d+))?\s*\)\s*$/i.exec(after) ?? [];
    return `cdef("${name}", "\\n", "${key}"${flags})`;
  }
  if (kind === 'constant') return `constant ${name} ${value ?? 0}`;
  if (kind === 'array') {
    const size = /^\s*((?:\[[\w +*-]+\]){1,2})/.exec(after)?.[1] ?? '[1]';
    return [...(before.match(ARRAY_TYPE) ?? []), 'array', name + size].join(' ');
  }
  return `${kind} ${name}${/^\s*\[/.test(after) ? '[]' : ''}${value ? `\n${name} = ${value}` : ''}`;
}

/** The comment and the code for one object, from all the declarations of it. */
function objectLines(forms: Declared[]): string[] {
  const declared = forms.find(({ body }) => body.length > 0) ?? forms[0];
  if (!declared) return [];
  if (declared.kind === 'def' || declared.kind === 'rdef') return macroLines(declared, forms);
  checkNames(declared, []);
  return [...docLines(declared, [], null).map((line) => `#: ${line}`.trimEnd()), statementOf(declared)];
}

/** A macro file that defines what the pages declare, in their order. */
export function toSkeleton(declared: Declared[]): string {
  const pages = [...new Set(declared.map(({ source }) => basename(source)))].join(', ');
  const header = ['"""', `The macros that ${inlineRst([{ type: 'text', value: pages }])} specifies.`, '"""'];
  // Each piece of a chain is a statement of its own.
  const objects = groupBy(declared, ({ kind, name, signature }) =>
    kind === 'cdef' ? `${kind} ${signature}` : `${isMacroKind(kind)} ${name}`,
  );
  return `${joinBlocks([header, ...[...objects.values()].map(objectLines)]).join('\n')}\n`;
}
