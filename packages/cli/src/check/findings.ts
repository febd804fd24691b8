import {
  createIgnoreList,
  createResolver,
  type Diagnostic,
  findArgumentMismatches,
  findBrokenReferences,
  findStyleFaults,
  findUnmatchedDeletes,
  type Project,
  type Resolver,
  sortDiagnostics,
} from '#model';
import type { Scan } from '#remark';
import { loadInventories } from '#render';
import type { Flags } from '../flags.js';
import { createShellNamer, withShellNames } from '../input.js';
import { scanPage } from '../pages.js';
import { findDrift } from './drift.js';
import type { Targets } from './targets.js';

function brokenIn(
  source: string,
  scan: Scan,
  resolver: Resolver,
  isIgnored: (target: string) => boolean,
): Diagnostic[] {
  const embeds = scan.embeds.map((embed) => ({ embed, shown: resolver.resolveEmbed(embed, { source }) }));
  const embedded = embeds.flatMap(({ shown }) => ('files' in shown ? shown.files.map(({ path }) => path) : []));
  const scope = { source, embeds: embedded };
  const broken = [
    ...embeds.flatMap(({ embed, shown }) => ('problem' in shown ? [{ ...embed, message: shown.problem }] : [])),
    ...scan.references
      .filter((reference) => !resolver.resolve(reference, scope))
      .map((reference) => ({ ...reference, message: resolver.explain(reference, scope) })),
  ];
  return broken
    .filter(({ target }) => !isIgnored(target))
    .map(({ line, column, message }) => ({
      id: 'broken-reference',
      severity: 'warning',
      file: source,
      line,
      column,
      message,
    }));
}

/** What every rule finds, whether or not it is on, in order of file and line. */
export async function findAll(project: Project, targets: Targets, flags: Flags): Promise<Diagnostic[]> {
  const { ignoreReferences = [], inventory = [] } = flags;
  const nameOf = createShellNamer(project);
  const scans = new Map<string, Scan>();
  for (const path of targets.markdown) scans.set(path, await scanPage(path, flags.encoding));
  const outside = [...scans.values()].flatMap(({ declarations }) => declarations);
  const inside = project.pages.flatMap(({ contents }) =>
    contents.declarations.map((declaration) => ({ ...declaration, source: nameOf(declaration.source) })),
  );
  const { externals, diagnostics: inventoryFaults } = loadInventories(inventory, process.cwd());
  const resolver = createResolver(project, { externals, declarations: outside.map((each) => ({ ...each, url: '' })) });
  const isIgnored = createIgnoreList(ignoreReferences);

  // An old copy beside a named file must not hide the drift in that file.
  const isNamed = ({ path }: { path: string }): boolean => !targets.isContext(nameOf(path));
  const named = project.files.filter(isNamed).flatMap(({ objects }) => objects);
  const names = new Set(named.map(({ name }) => name));
  const others = project.files.flatMap(({ objects }) => objects.filter(({ name }) => !names.has(name)));
  const isOfNamed = ({ source, name }: { source: string; name: string }): boolean =>
    !targets.isContext(source) || names.has(name);
  const declarations = [...inside, ...outside].filter((each) => isOfNamed(each) && !isIgnored(each.name));

  const inTree = withShellNames(project, [
    ...project.diagnostics.filter(({ id }) => id !== 'no-macro-files'),
    ...findBrokenReferences(project, resolver, ignoreReferences),
    ...findArgumentMismatches(project),
    ...findUnmatchedDeletes(project),
    ...findStyleFaults(project),
  ]);
  const all = [
    ...inventoryFaults,
    ...inTree.filter(({ file }) => !targets.isContext(file)),
    ...[...scans].flatMap(([path, scan]) => [...scan.diagnostics, ...brokenIn(path, scan, resolver, isIgnored)]),
    ...findDrift(declarations, [...named, ...others], nameOf),
  ];
  // A README is read both as a folder's introduction and as a page.
  const keyOf = ({ file, line, column, message }: Diagnostic): string => `${line} ${column} ${file}\0${message}`;
  return sortDiagnostics([...new Map(all.map((each) => [keyOf(each), each])).values()]);
}
