import { BUILTINS } from '#language';
import { groupBy } from '#queries';
import { type Declaration, nearNames, objectNames, objectsNamed, type SpecObject } from '#semantics';
import type { Finding, RuleInput } from '../check.js';

/** A name that one page declares, and the code that defines it. */
interface DeclaredName {
  /** The page's first declaration of it. */
  first: Declaration;
  /** All of them, since a page may give several signatures. */
  forms: Declaration[];
  definitions: SpecObject[];
}

/** A declared name that neither the macro files nor SPEC defines. */
interface UndefinedName {
  finding: Finding;
  /** Whether a file that the page describes has a near name that no page declares. */
  seemsRenamed: boolean;
}

/** An old copy beside a checked file must not hide the drift in that file, so the checked files come first. */
function checkedDefinitions({ project, isChecked }: RuleInput, name: string): SpecObject[] {
  const all = objectsNamed(project, name);
  const checked = all.filter(({ file }) => isChecked(file));
  return checked.length > 0 ? checked : all;
}

/** The names that the pages declare, in the tree and outside it, each once for each page. */
export function declaredNames(input: RuleInput): DeclaredName[] {
  const declarations = [...input.project.pages.map(({ contents }) => contents), ...input.sitePages]
    .flatMap((page) => page.declarations)
    .filter(({ name }) => !input.isIgnored(name));
  return [...groupBy(declarations, ({ source, name }) => `${name} ${source}`).values()].flatMap((forms) => {
    const [first] = forms;
    if (!first) return [];
    const definitions = checkedDefinitions(input, first.name).filter(
      ({ kind }) => kind !== 'local' || first.kind === 'local',
    );
    return [{ first, forms, definitions }];
  });
}

export function* undefinedNames(input: RuleInput): Generator<UndefinedName> {
  const declared = declaredNames(input);
  const names = new Set(declared.map(({ first }) => first.name));
  const pair = (page: string, file: string): string => `${page}\0${file}`;
  const filesOf = (name: string): string[] => checkedDefinitions(input, name).map(({ file }) => file);
  // Pages also declare what is defined elsewhere, so a near name counts only in a file that the page describes.
  const described = new Set(
    declared.flatMap(({ first }) => filesOf(first.name).map((file) => pair(first.source, file))),
  );
  for (const { first, definitions } of declared) {
    const { name, kind, source, line } = first;
    if (definitions.length > 0 || BUILTINS.has(name) || kind === 'local' || !input.isChecked(source)) continue;
    const [near] = nearNames(name, objectNames(input.project));
    const remedy = near ? `Was it renamed "${near}"?` : 'Write it, or remove the declaration.';
    yield {
      finding: { file: source, line, column: 1, message: `No macro file defines "${name}". ${remedy}` },
      seemsRenamed: !!near && !names.has(near) && filesOf(near).some((file) => described.has(pair(source, file))),
    };
  }
}
