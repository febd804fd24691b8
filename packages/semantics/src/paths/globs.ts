import picomatch from 'picomatch';

/** Whether a path matches any of the globs. */
export function matchGlobs(globs: string[], options?: picomatch.PicomatchOptions): (path: string) => boolean {
  const matches = picomatch(globs, options);
  // A second argument, such as the index that `filter` passes, would make it return an object.
  return (path) => matches(path);
}

/**
 * A backslash may separate folders, as on Windows, or escape the character after it. Before a letter or a digit it can only
 * separate them. Before another character, as in `old\*.mac` and `copy \(1\)`, it may do either, so both are returned.
 */
function interpretationsOf(glob: string): string[] {
  const escaping = glob.replace(/\\(.?)/gs, (pair, next: string) => (/^\w?$/.test(next) ? `/${next}` : pair));
  const interpretations = [escaping, glob.replace(/\\+/g, '/')].map((each) => each.replace(/^\.\/|\/$/g, ''));
  return [...new Set(interpretations)].filter(Boolean);
}

/** As `matchGlobs`, for the globs of files that a user gives: in any case, and with either kind of slash. */
export function matchFileGlobs(globs: string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const interpretations = interpretationsOf(glob).map((each) => matchGlobs([each], { nocase: true, flags: 'is' }));
    const isNegated = /^!(?!\()/.test(glob);
    return (path: string) => interpretations[isNegated ? 'every' : 'some']((matches) => matches(path));
  });
  return (path) => tests.some((matches) => matches(path));
}
