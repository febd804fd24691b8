import picomatch from 'picomatch';

/** Whether a path matches any of the globs. */
export function matchGlobs(globs: string[], options?: picomatch.PicomatchOptions): (path: string) => boolean {
  const matches = picomatch(globs, options);
  // A second argument, such as the index that `filter` passes, would make it return an object.
  return (path) => matches(path);
}

/**
 * A backslash may part folders, as on Windows, or escape the character after it. Before a letter or a digit it can only
 * part them. Before another character, as in `old\*.mac` and `copy \(1\)`, it may do either, so both are returned.
 */
function readingsOf(glob: string): string[] {
  const escaping = glob.replace(/\\(.?)/gs, (pair, next: string) => (/^\w?$/.test(next) ? `/${next}` : pair));
  const readings = [escaping, glob.replace(/\\+/g, '/')].map((reading) => reading.replace(/^\.\/|\/$/g, ''));
  return [...new Set(readings)].filter(Boolean);
}

/** As `matchGlobs`, for the globs of files that a user gives: in any case, and with either kind of slash. */
export function matchFileGlobs(globs: string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const readings = readingsOf(glob).map((reading) => matchGlobs([reading], { nocase: true, flags: 'is' }));
    const isNegated = /^!(?!\()/.test(glob);
    return (path: string) => readings[isNegated ? 'every' : 'some']((matches) => matches(path));
  });
  return (path) => tests.some((matches) => matches(path));
}
