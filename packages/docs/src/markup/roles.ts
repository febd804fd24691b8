import type { PhrasingContent } from 'mdast';
import { posix } from 'pathe';
import { OBJECT_KINDS, type ObjectKind } from '#parser';
import type { Role, RoleHandler } from '#rst';
import type { FaultId, Reference, SpecReference } from '#semantics';
import type { ReadContext } from '../read-context.js';
import { DEVICE_ROLES } from '../resolve/devices.js';
import { collapse } from './white-space.js';

export function toReference(kind: Reference['kind'], target: string, title?: string): SpecReference {
  const value = collapse(title ?? target);
  return { type: 'specReference', kind, target: collapse(target), value, titled: title !== undefined };
}

/** `move <motor>` is a call with its argument, and `the mover <move>` and `here <move>` are titled links. */
function isSignature(title: string, target: string): boolean {
  if (/^\w+\s.*[<[]/s.test(title)) return true;
  if (!/^\w+$/.test(title) || /[([]/.test(target)) return false;
  const isWord = /^[A-Z][a-z]+$|^(?:here|this|that|it|link|macro|function|below|above)$/.test(title);
  return !isWord && !target.split('_').includes(title);
}

function referenceRole(kind: Reference['kind']): (role: Role) => PhrasingContent[] {
  const takesArguments = kind === 'def' || kind === 'rdef' || kind === 'cdef';
  return ({ text, title, target }) => {
    if (text.startsWith('!')) return [{ type: 'inlineCode', value: collapse((title ?? text).slice(1)) }];
    const isTitled = title !== undefined && !(takesArguments && isSignature(title, target));
    return [toReference(kind, (isTitled ? target : text).replace(/^~/, ''), isTitled ? title : undefined)];
  };
}

/** In Sphinx, `:any:` also finds Python objects and labels, so one that leads nowhere is not an error. */
const anyRole: RoleHandler = (role) =>
  referenceRole('any')(role).map((node) => (node.type === 'specReference' ? { ...node, optional: true } : node));

/** The bare names serve projects that make `spec` their default domain. */
export function byKind<Handler>(create: (kind: ObjectKind) => Handler): Record<string, Handler> {
  return Object.fromEntries(OBJECT_KINDS.flatMap((kind) => [kind, `spec:${kind}`].map((name) => [name, create(kind)])));
}

const REFERENCE_ROLES = {
  ...byKind(referenceRole),
  ...Object.fromEntries(DEVICE_ROLES.map((kind) => [`spec:${kind}`, referenceRole(kind)])),
  any: anyRole,
  doc: referenceRole('page'),
  ref: referenceRole('label'),
};

export function unknownKind(name: string, kinds: readonly string[] = OBJECT_KINDS): string {
  return `"${name}" is not a kind of SPEC object. Write "spec:" and one of ${kinds.join(', ')}.`;
}

export function unknownSpecRole(name: string): RoleHandler | undefined {
  if (!name.startsWith('spec:')) return undefined;
  return ({ text, report }) => {
    report('unknown-spec-kind' satisfies FaultId, unknownKind(name, [...OBJECT_KINDS, ...DEVICE_ROLES]));
    return [{ type: 'inlineCode', value: collapse(text) }];
  };
}

export function specRoles(context: ReadContext): Record<string, RoleHandler> {
  const download: RoleHandler = ({ title, target, report }) => {
    const children: PhrasingContent[] = [
      title ? { type: 'text', value: title } : { type: 'inlineCode', value: posix.basename(target) },
    ];
    if (/^(?:https?|ftp):\/\//i.test(target)) return [{ type: 'link', url: target, children }];
    const located = context.locate(target);
    if ('path' in located) return [{ type: 'link', url: target, children, data: { asset: located.path } }];
    report('missing-asset' satisfies FaultId, located.problem);
    return title ? children : [{ type: 'inlineCode', value: target }];
  };
  return { ...REFERENCE_ROLES, download };
}
