import { OBJECT_KINDS, type ObjectKind } from '#parser';
import { nearNames, type Reference, type SpecEmbed } from '#semantics';
import { DEVICE_ROLES } from '../../resolve/devices.js';

export const DECLARATIONS = new Map<string, ObjectKind>(OBJECT_KINDS.map((kind) => [`spec-${kind}`, kind]));

export const ROLES = new Map<string, Reference['kind']>([
  ...DECLARATIONS,
  ['spec', 'any'],
  ['spec-file', 'file'],
  ...DEVICE_ROLES.map((kind) => [`spec-${kind}`, kind] as const),
]);

export const EMBEDS = new Map<string, SpecEmbed['kind']>([
  ['spec-macro-file', 'file'],
  ['spec-macro-dir', 'folder'],
  ['spec-object', 'object'],
]);

/** Advice for a directive name that does not exist, or that has the wrong number of colons. */
export function remedyFor(name: string, isInline: boolean): string {
  if (isInline && EMBEDS.has(name)) return `Write "::${name}[...]", with two colons, on a line of its own.`;
  if (ROLES.has(name)) return `Write ":${name}[...]" for a link, or "::spec-macro-file[...]" to show a file here.`;
  const [colons, names] = isInline ? [':', [...ROLES.keys()]] : ['::', [...DECLARATIONS.keys(), ...EMBEDS.keys()]];
  const kinds = names.map((known) => known.slice('spec-'.length));
  const [near] = nearNames(name.slice('spec-'.length), kinds.filter(Boolean));
  return near ? `Did you mean "spec-${near}"?` : `Write one of ${names.map((known) => colons + known).join(', ')}.`;
}
