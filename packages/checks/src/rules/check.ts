import { createResolver, type Resolver } from '#docs';
import type { Point } from '#rst';
import {
  type Declaration,
  type Diagnostic,
  type Embed,
  type Fault,
  fileAt,
  type Project,
  type Reference,
  type Rule,
  type SourceFile,
  severityOf,
  sortDiagnostics,
  toDiagnostic,
  withoutIgnored,
} from '#semantics';
import type { CodeRule } from './code/code-rule.js';
import { runCodeRules } from './code/run.js';

/** A Markdown page outside the tree. */
export interface SitePage {
  /** The page's name in findings and declarations: see `siteSource`. */
  source: string;
  declarations: Declaration[];
  references: (Reference & Point)[];
  embeds: (Embed & Point)[];
}

/** All that a rule may look at. */
export interface RuleInput {
  project: Project;
  resolver: Resolver;
  sitePages: SitePage[];
  /** Whether a name or a path is on the list `ignoreReferences`. */
  isIgnored(target: string): boolean;
  /** False for a file that was read only for the names that it defines. Findings in it are dropped. */
  isChecked(file: string): boolean;
  /** The macro files that are checked. */
  files: SourceFile[];
  /** The name to use for a file in a message. */
  nameOf(file: string): string;
  /** The minimum percentage of documented macros, and the path at which to report a lower one. */
  minCoverage: { percent: number; path: string } | null;
}

export interface Finding extends Point {
  /** A path in the tree, or the `source` of a site's page. */
  file: string;
  message: string;
  /** The other file of a disagreement. The finding is kept if either file is checked. */
  otherFile?: string;
}

/** A rule that looks at the project once it has been read. */
export interface CheckRule<Id extends string = string> extends Rule<Id> {
  /** A `Fault` among the findings is reported under its own id, as `too-many-faults` is. */
  check(input: RuleInput): Iterable<Finding | Fault>;
}

/** Keeps the id as a literal type, for the union `RuleId`. */
export function defineRule<const Id extends string>(rule: CheckRule<Id>): CheckRule<Id> {
  return rule;
}

export function diagnosticOf(rule: Rule, { file, line, column, message }: Finding): Diagnostic {
  return { id: rule.id, severity: severityOf(rule), file, line, column, message };
}

/**
 * Runs the rules, drops the findings that a comment silences, and sorts by file and line. By default the whole tree
 * is checked, and no page outside it.
 */
export function runRules(
  rules: (CheckRule | CodeRule)[],
  project: Project,
  given: Partial<Omit<RuleInput, 'files'>> = {},
): Diagnostic[] {
  const input: RuleInput = {
    sitePages: [],
    isIgnored: () => false,
    isChecked: () => true,
    nameOf: (file) => file,
    minCoverage: null,
    ...given,
    project,
    files: project.files.filter(({ path }) => given.isChecked?.(path) ?? true),
    resolver: given.resolver ?? createResolver(project),
  };
  const isWanted = ({ file, otherFile = file }: Finding): boolean => [file, otherFile].some(input.isChecked);
  const codeRules = rules.filter((rule) => 'find' in rule);
  const files = codeRules.length > 0 ? input.files : [];
  const all = [
    ...rules
      .filter((rule) => 'check' in rule)
      .flatMap((rule) =>
        [...rule.check(input)]
          .filter((found) => rule.namesGivenPath || isWanted(found))
          .map((found) => ('id' in found ? toDiagnostic(found) : diagnosticOf(rule, found))),
      ),
    ...files.flatMap((file) => runCodeRules(codeRules, { file, project, nameOf: input.nameOf })),
  ];
  return sortDiagnostics(withoutIgnored(all, (path) => fileAt(project, path)));
}
