// The lines that load a file which is no longer where they look for it.
import { allLoads, type Project } from '#semantics';
import type { BrokenLine } from './broken-line.js';

export function* findMissingFiles(old: Project, now: Project): Generator<BrokenLine> {
  const byPath = ({ files }: Project) => new Map(files.map((file) => [file.path, file]));
  const [oldFiles, newFiles] = [byPath(old), byPath(now)];
  const targets = new Map(allLoads(old).flatMap(({ path, target }) => (target ? [[path, target]] : [])));
  for (const { path, target, candidates, file: loader, line, macro } of allLoads(now)) {
    const gone = target === null && candidates.length === 0 ? targets.get(path) : undefined;
    if (gone === undefined || newFiles.has(gone)) continue;
    const [file, cause] = [newFiles.get(loader), oldFiles.get(gone)];
    if (file && cause) yield { file, line, macro, cause, through: null };
  }
}
