import { posix } from 'node:path';
import { groupBy } from '#queries';
import type { Project, SourceFile } from '#semantics';

/** The files that SPEC reads by itself when it starts, in its order. */
const READ_BY_SPEC = ['site_f.mac', 'site.mac', 'conf.mac', 'spec.mac'];
const TELLING_NAME = /start_?up|setup|load|init/i;
const MAX_FILES = 6;

/** A file that nothing loads is taken for a start-up file if it loads this many others, or one and has a telling name. */
const LEAST_LOADS = 3;

/** Without the option `entry`: the files that SPEC reads by their names, and then those that load the most others. */
export function likelyStartUpFiles({ files, analysis }: Project): SourceFile[] {
  const loads = analysis.loads.filter(({ file, target }) => target !== file);
  const loaded = new Set(loads.flatMap(({ target, candidates }) => (target === null ? candidates : [target])));
  const byFile = groupBy(
    loads.filter(({ macro }) => macro === null),
    ({ file }) => file,
  );
  const countOf = ({ path }: SourceFile): number => byFile.get(path)?.length ?? 0;
  const nameOf = ({ path }: SourceFile): string => posix.basename(path);
  const macroFiles = files.filter(({ kind }) => kind === 'macro');
  const named = READ_BY_SPEC.flatMap((name) => macroFiles.filter((file) => nameOf(file) === name));
  const roots = macroFiles
    .filter((file) => !loaded.has(file.path) && countOf(file) >= (TELLING_NAME.test(nameOf(file)) ? 1 : LEAST_LOADS))
    .sort((a, b) => countOf(b) - countOf(a));
  return [...new Set([...named, ...roots])].slice(0, MAX_FILES);
}
