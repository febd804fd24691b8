import { posix } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import type { ExternalObject } from '#docs';
import { OBJECT_KINDS } from '#parser';
import { allPvs, type Declaration, devicesOf, hardwareOf, isShown, type SourceFile } from '#semantics';
import { urlOf } from './addresses.js';
import { allDeclarations, type RenderContext } from './context.js';
import type { SiteUrls } from './urls.js';

const MAX_INFLATED_BYTES = 64 * 2 ** 20;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/**
 * Sphinx's `objects.inv`, with addresses relative to `root`. A project without a `spec` domain can reach only labels,
 * which are lower case, so each name is a label too.
 */
export function writeInventory(
  context: RenderContext<SiteUrls>,
  title: string,
  root: string,
  outside: Declaration[],
): Buffer {
  const { project, resolver, urls } = context;
  const entries = new Map<string, string>();
  // Under the hash router, the site is one file and a page's address goes after its `#`.
  const fromRoot = (url: string): string =>
    urls.router === 'hash'
      ? `${posix.join(posix.relative(root, urls.siteRoot), 'index.html')}#${url}`
      : url.slice(root.length);
  function add(name: string, type: string, url: string | null, display: string): void {
    const key = `${oneLine(name)} ${type}`;
    if (url === null || entries.has(key) || !`${url}/`.startsWith(root)) return;
    entries.set(
      key,
      `${key} ${type.startsWith('std:') ? -1 : 1} ${encodeURI(fromRoot(url))} ${oneLine(display) || '-'}\n`,
    );
  }

  const declared = allDeclarations(project, outside);
  const shown = project.files.flatMap(({ objects }) => objects.filter((object) => isShown(object, project.options)));
  // Where names differ only by case, the label goes to the one that is spelt like it.
  const isLower = ({ name }: { name: string }): number => Number(name === name.toLowerCase());
  for (const { kind, name } of [...shown, ...declared].sort((a, b) => isLower(b) - isLower(a))) {
    if (entries.has(`${name} spec:${kind}`)) continue;
    const address = (role: typeof kind | 'any'): string | null => {
      const target = resolver.resolve({ kind: role, target: name });
      return target && urlOf(urls, project, target);
    };
    add(name, `spec:${kind}`, address(kind), '-');
    if (!entries.has(`${name.toLowerCase()} std:label`)) add(name.toLowerCase(), 'std:label', address('any'), name);
  }
  const devices = [
    ...hardwareOf(project).map(({ kind, mnemonic }) => ({ kind, name: mnemonic })),
    ...allPvs(project).map(({ name }) => ({ kind: 'pv' as const, name })),
    ...devicesOf(project),
  ];
  // A name with braces is only partly known, and one with a space would end the entry's first field for some readers.
  for (const { kind, name } of devices.filter(({ name }) => /^[^\s{}]+$/.test(name))) {
    add(name, `spec:${kind}`, urls.device(kind, name), '-');
    add(`${kind}-${name}`.toLowerCase(), 'std:label', urls.device(kind, name), name);
  }
  const addFile = ({ path }: SourceFile): void => add(path, 'std:doc', urls.file(path), path);
  project.files.filter((file) => !file.isFoundByContent).forEach(addFile);
  for (const { path, title: pageTitle, labels } of project.pages) {
    add(path.replace(/\.\w+$/, ''), 'std:doc', urls.page(path), pageTitle);
    for (const label of labels) add(label.name, 'std:label', urls.page(path, label.anchor), label.title ?? label.name);
  }
  // A batch file with no ending must not take the entry of a page of its name.
  project.files.filter((file) => file.isFoundByContent).forEach(addFile);
  const header = `# Sphinx inventory version 2\n# Project: ${oneLine(title)}\n# Version: \n# The remainder of this file is compressed using zlib.\n`;
  return Buffer.concat([Buffer.from(header), deflateSync([...entries.values()].join(''))]);
}

/** The SPEC objects in another site's inventory, whose addresses start from `url`. Null if it is no inventory. */
export function readInventory(bytes: Buffer, url: string): ExternalObject[] | null {
  const header = /^# Sphinx inventory version 2\r?\n# Project: ?(.*)\r?\n.*\r?\n.*zlib.*\r?\n/.exec(
    bytes.toString('latin1', 0, 4096),
  );
  if (!header) return null;
  let body: string;
  try {
    body = inflateSync(bytes.subarray(header[0].length), { maxOutputLength: MAX_INFLATED_BYTES }).toString();
  } catch {
    return null;
  }
  const project = Buffer.from(header[1] ?? '', 'latin1').toString();
  return [...body.matchAll(/^(\w+)(?:\(\)|\[\])? spec:(\w+) -?\d+ (\S*) /gm)].flatMap(
    ([, name = '', type, uri = '']) => {
      const kind = OBJECT_KINDS.find((known) => known === type);
      // Joined as text, so that an entry cannot name another scheme or host.
      return kind ? [{ kind, name, project, url: url.replace(/\/?$/, '/') + uri.replace(/\$$/, name) }] : [];
    },
  );
}
