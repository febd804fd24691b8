import { relative, resolve } from 'node:path';
import type { ReportingSeverity } from '@docusaurus/types';
import { findBrokenReferences } from '#checks';
import { getOrAdd } from '#queries';
import { type Diagnostic, formatDiagnostic, sortDiagnostics } from '#semantics';
import { fromWorkingFolder, isRunByCommand, report } from '../report.js';
import type { Site } from '../site.js';

/** From the mildest. */
const SEVERITIES: ReportingSeverity[] = ['ignore', 'log', 'warn', 'throw'];

function heading(): string {
  const [list, setting] = isRunByCommand()
    ? ['--ignore-references', '--on-broken-references']
    : ['"ignoreReferences"', '"onBrokenReferences"'];
  return `broken references. Correct them, list them in ${list}, or set ${setting}.`;
}

const brokenInTree = new WeakMap<Site, Diagnostic[]>();

function findInTree(site: Site): Diagnostic[] {
  const { project, resolver, options } = site;
  return getOrAdd(brokenInTree, site, () =>
    fromWorkingFolder(project, findBrokenReferences(project, resolver, options.ignoreReferences)),
  );
}

/** `faults` are directives that are written wrongly. Both lists name files from the site's folder. */
export type Reporter = (sites: Site[], prose: { broken: Diagnostic[]; faults: Diagnostic[] }) => void;

/** A live preview only warns, since a throw would stop it following edits, and repeats nothing that it said last time. */
export function createReporter(siteDir: string, isPreview: boolean): Reporter {
  let said = new Set<string>();
  const locate = (diagnostics: Diagnostic[]): Diagnostic[] =>
    sortDiagnostics(
      diagnostics.map((item) => ({ ...item, file: relative(process.cwd(), resolve(siteDir, item.file)) })),
    );

  return (sites, { broken, faults }) => {
    // The pages belong to no one instance, so the strictest decides.
    const strictest = SEVERITIES.findLast((severity) =>
      sites.some(({ options }) => options.onBrokenReferences === severity),
    );
    const findings = [
      { severity: strictest, diagnostics: locate(broken) },
      { severity: strictest === 'throw' ? strictest : 'warn', diagnostics: locate(faults) },
      // Nobody can fix a frozen tree.
      ...sites
        .filter(({ frozen }) => !frozen)
        .map((site) => ({ severity: site.options.onBrokenReferences, diagnostics: findInTree(site) })),
    ];
    const saidBefore = said;
    said = new Set();
    for (const severity of SEVERITIES.slice(1)) {
      const fresh = findings
        .flatMap((finding) => (finding.severity === severity ? finding.diagnostics : []))
        .filter((diagnostic) => {
          const line = formatDiagnostic(diagnostic);
          const isNew = !said.has(line) && !(isPreview && saidBefore.has(line));
          said.add(line);
          return isNew;
        });
      report(isPreview && severity === 'throw' ? 'warn' : severity, heading(), fresh);
    }
  };
}
