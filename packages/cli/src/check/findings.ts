import { resolve } from 'node:path';
import {
  type CheckRule,
  type CodeRule,
  findBadIgnoreComments,
  type RuleInput,
  ruleOf,
  runRules,
  type SitePage,
} from '#checks';
import { createIgnoreList, createResolver, siteSource } from '#docs';
import { loadInventories } from '#render';
import { allFolders, type Diagnostic, type Project, sortDiagnostics } from '#semantics';
import type { Flags } from '../flags.js';
import { createShellNamer, renameFiles } from '../input.js';
import { scanPage } from '../pages.js';
import type { Targets } from './targets.js';

interface ScannedPage extends SitePage {
  /** As the shell has it. */
  path: string;
  diagnostics: Diagnostic[];
}

/**
 * Scans the Markdown files as a site would. A page of the tree with macro files in or below its folder is left to the
 * tree. One without may just as well be the `index.md` of a site's docs, so that is read both ways.
 */
async function scanSitePages(project: Project, paths: string[], encoding: string | undefined): Promise<ScannedPage[]> {
  const inTree = new Map(project.pages.map((page) => [page.absolutePath, page]));
  const besideMacros = new Set(
    allFolders(project.root)
      .filter((folder) => allFolders(folder).some(({ files }) => files.length > 0))
      .flatMap(({ intro, pages }) => (intro ? [intro, ...pages] : pages)),
  );
  const scanned: ScannedPage[] = [];
  for (const path of paths) {
    const page = inTree.get(resolve(path));
    if (page && besideMacros.has(page)) continue;
    const source = page?.path ?? siteSource(path);
    const scan = await scanPage(path, encoding);
    const declarations = scan.declarations.map((declaration) => ({ ...declaration, source, url: '' }));
    scanned.push({ ...scan, path, source, declarations });
  }
  return scanned;
}

/** Such a finding, as that of low coverage, is about no one file, and comes last. */
const isAboutAll = ({ id }: Diagnostic): boolean => ruleOf(id)?.namesGivenPath === true;

/** The faults met in reading and what the rules find, under the shell's names, in order of file and line. */
export async function findAll(
  project: Project,
  targets: Targets,
  flags: Flags,
  { rules, minCoverage }: { rules: (CheckRule | CodeRule)[] } & Pick<RuleInput, 'minCoverage'>,
): Promise<Diagnostic[]> {
  const sitePages = await scanSitePages(project, targets.markdown, flags.encoding);
  const sitePaths = new Map(sitePages.map(({ source, path }) => [source, path]));
  const treeNameOf = createShellNamer(project);
  const nameOf = (file: string): string => sitePaths.get(file) ?? treeNameOf(file);
  const inventories = loadInventories(flags.inventory ?? [], process.cwd());
  const declarations = sitePages.flatMap((page) => page.declarations);

  const isChecked = (file: string): boolean => !targets.isContext(nameOf(file));
  const found = runRules(rules, project, {
    resolver: createResolver(project, { externals: inventories.externals, declarations }),
    sitePages,
    isIgnored: createIgnoreList(flags.ignoreReferences ?? []),
    isChecked,
    nameOf,
    minCoverage,
  });
  // A folder may hold only pages. One that holds nothing at all has been refused.
  const metInTree = project.diagnostics.filter(
    (each) => each.id !== 'no-macro-files' && (isAboutAll(each) || isChecked(each.file)),
  );
  const inComments = project.files.filter(({ path }) => isChecked(path)).flatMap(findBadIgnoreComments);
  const all = [
    ...inventories.diagnostics,
    ...renameFiles([...metInTree, ...inComments], nameOf),
    ...sitePages.flatMap(({ diagnostics }) => diagnostics),
    ...renameFiles(
      found.filter((each) => !isAboutAll(each)),
      nameOf,
    ),
  ];
  // A page that was read both ways has its faults twice.
  const keyOf = ({ file, line, column, message }: Diagnostic): string => `${line} ${column} ${file}\0${message}`;
  const unique = [...new Map(all.map((each) => [keyOf(each), each])).values()];
  return [...sortDiagnostics(unique), ...found.filter(isAboutAll)];
}
