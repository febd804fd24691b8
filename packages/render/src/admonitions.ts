const TITLES = new Map([
  ['seealso', 'See also'],
  ['todo', 'To do'],
  ['versionadded', 'Added'],
  ['versionchanged', 'Changed'],
  ['versionremoved', 'Removed'],
]);

/** The title of an admonition that has no caption of its own. */
export function admonitionTitle(kind: string): string {
  return TITLES.get(kind) ?? kind.charAt(0).toUpperCase() + kind.slice(1);
}
