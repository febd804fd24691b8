/** The length of the `:name:` that starts a field, or 0. A name may hold colons, but not those of a role. */
export function fieldMarkerLength(text: string): number {
  if (!/^:[^: ]/.test(text)) return 0;
  for (let index = 1; index < text.length; index++) {
    if (text[index] === '\\') {
      index++;
    } else if (text[index] === ':') {
      const after = text[index + 1] ?? ' ';
      if (after === '`') return 0;
      if (after === ' ') return text[index - 1] === ' ' ? 0 : index + 1;
    }
  }
  return 0;
}

const VALUE = String.raw`(?:[a-z][\w-]*|<[^<>]+>)`;
const OPTION = new RegExp(String.raw`(?:--|/)[a-z0-9][\w-]*(?:[ =]${VALUE})?|[-+][a-z0-9](?: ?${VALUE})?`, 'iy');

/** The length of the options that start an option list's item, such as `-o FILE, --output=FILE`, or 0. */
export function optionMarkerLength(text: string): number {
  for (OPTION.lastIndex = 0; OPTION.test(text); OPTION.lastIndex += ', '.length) {
    const end = OPTION.lastIndex;
    if (end === text.length || text.startsWith('  ', end)) return end;
    if (!text.startsWith(', ', end)) break;
  }
  return 0;
}
