import type { FileView, ObjectView } from '../views/types.js';

export const SECTIONS = {
  walkthrough: 'Walkthrough',
  settings: 'Settings',
  summary: 'At a glance',
  macros: 'Macros',
  functions: 'Functions',
  chains: 'Chain pieces',
  variables: 'Variables',
};

export type Section = keyof typeof SECTIONS;

/** A variable with a description has an entry of its own. The others have only their row in the summary. */
export function hasEntry(variable: ObjectView): boolean {
  return variable.doc !== undefined;
}

/** The sections that a file's documentation has, each with the objects that get a heading in it. */
export function sectionsOf(file: FileView): { section: Section; objects: ObjectView[] }[] {
  const { walkthrough, macros, functions, chainEdits, variables } = file;
  const described = variables.filter(hasEntry);
  const sections: [Section, number | undefined, ObjectView[]][] = [
    ['walkthrough', walkthrough?.steps.length, []],
    ['settings', walkthrough?.settings.length, []],
    ['summary', macros.length + functions.length + variables.length, []],
    ['macros', macros.length, macros],
    ['functions', functions.length, functions],
    ['chains', chainEdits.length, []],
    ['variables', described.length, described],
  ];
  return sections.filter(([, count]) => count).map(([section, , objects]) => ({ section, objects }));
}
