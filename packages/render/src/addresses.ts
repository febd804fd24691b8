import type { Target } from '#docs';
import type { EffectKind } from '#language';
import {
  type Declaration,
  fileAt,
  isShown,
  type ObjectAddress,
  objectsByAnchor,
  type Project,
  type SpecObject,
} from '#semantics';

/** Where the entries of the lists in `content/lists` are. Null if the list has no such entry. */
export interface ListAddresses {
  listEntry(list: string, name: string): string | null;
  /** The list of all the definitions of a name. */
  definitions(name: string): string | null;
  chain(name: string): string | null;
  pv(name: string): string | null;
  motor(mnemonic: string): string | null;
  counter(mnemonic: string): string | null;
  /** What an effect of any kind acts on: a motor, a counter, a PV or another device. */
  device(kind: EffectKind, name: string): string | null;
}

/** Where things are in one output. Null means that the output has no such place, and the name is shown unlinked. */
export interface Addresses extends ListAddresses {
  folder(path: string): string | null;
  file(path: string): string | null;
  page(path: string, anchor?: string): string | null;
  source(path: string, line?: number): string | null;
  /** A hidden object's address is its source line. */
  object(object: ObjectAddress): string | null;
  index(): string | null;
  asset(path: string, use: 'image' | 'download'): string | null;
}

/** What a list calls the entry of a motor, a counter or another device, since two kinds may share a name. */
export function deviceKey(kind: EffectKind, name: string): string {
  return `${kind} ${name}`;
}

export function listAddresses(listEntry: ListAddresses['listEntry']): ListAddresses {
  function device(kind: EffectKind, name: string): string | null {
    if (kind === 'pv') return listEntry('pvs', name);
    return listEntry(kind === 'motor' || kind === 'counter' ? 'motors' : 'devices', deviceKey(kind, name));
  }
  return {
    listEntry,
    definitions: (name) => listEntry('definitions', name),
    chain: (name) => listEntry('chains', name),
    pv: (name) => listEntry('pvs', name),
    motor: (mnemonic) => device('motor', mnemonic),
    counter: (mnemonic) => device('counter', mnemonic),
    device,
  };
}

/** The object whose doc holds a declaration. The declaration's anchor begins with that object's, and `--`. */
function ownerOf(project: Project, { source, anchor }: Declaration): SpecObject | undefined {
  const file = anchor.includes('--') ? fileAt(project, source) : undefined;
  return file && objectsByAnchor(file).get(anchor.slice(0, anchor.indexOf('--')));
}

/** Null for a target with no address, such as a built-in that has no help page. */
export function urlOf(urls: Addresses, project: Project, target: Target): string | null {
  switch (target.type) {
    case 'object':
      return urls.object(target.object);
    case 'several':
      return urls.definitions(target.name);
    case 'chain':
      return urls.chain(target.chain.name);
    case 'declaration': {
      const { url, source, anchor } = target.declaration;
      if (url !== undefined) return `${url}#${anchor}`;
      // A declaration in the doc of a hidden macro is on no page.
      const owner = ownerOf(project, target.declaration);
      return owner && !isShown(owner, project.options) ? urls.object(owner) : urls.page(source, anchor);
    }
    case 'external':
      return target.external.url;
    case 'builtin':
      return target.builtin.url;
    case 'device':
      return urls.device(target.kind, target.name);
    case 'file':
      return urls.file(target.file.path);
    case 'folder':
      return urls.folder(target.folder.path);
    case 'page':
      return urls.page(target.page.path, target.anchor);
    case 'index':
      return urls.index();
  }
}
