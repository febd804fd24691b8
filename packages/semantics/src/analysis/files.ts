// Finds files by path and by content. Queries go through these, so that they do not depend on the whole list of files.
import { addTo, compareText, incrementalQuery, query } from '#queries';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';

const filesByPath = incrementalQuery((project: Project) => new Map(project.files.map((file) => [file.path, file])));

export const fileAt = query((project: Project, path: string) => filesByPath(project).get(path));

/** The file that holds a macro, or the file itself. */
export function fileOf(project: Project, holder: SpecObject | SourceFile): SourceFile | undefined {
  return 'path' in holder ? holder : fileAt(project, holder.file);
}

/** Sorted. It stays the same while files are only edited. */
export const filePaths = query((project: Project) => project.files.map(({ path }) => path));

export interface FileIndex {
  /** The files that have this key, sorted by path. */
  filesWith(project: Project, key: string): SourceFile[];
  /** The keys of all files, sorted. */
  keys(project: Project): string[];
}

interface IndexState {
  files: Set<SourceFile>;
  byKey: Map<string, SourceFile[]>;
}

/** `keysOf` gives each key once, and asks no query. After an edit it is called only for the files that differ. */
export function createFileIndex(keysOf: (file: SourceFile) => Iterable<string>): FileIndex {
  const index = incrementalQuery((project: Project, previous: IndexState | undefined): IndexState => {
    const files = new Set(project.files);
    const changed = new Map<string, SourceFile[]>();
    for (const file of previous?.files ?? []) {
      if (!files.has(file)) for (const key of keysOf(file)) changed.set(key, []);
    }
    for (const file of files) {
      if (!previous?.files.has(file)) for (const key of keysOf(file)) addTo(changed, key, file);
    }
    if (!previous) return { files, byKey: changed };
    const byKey = new Map(previous.byKey);
    for (const [key, added] of changed) {
      const all = [...(byKey.get(key) ?? []).filter((file) => files.has(file)), ...added];
      if (all.length === 0) byKey.delete(key);
      else
        byKey.set(
          key,
          all.sort((a, b) => compareText(a.path, b.path)),
        );
    }
    return { files, byKey };
  });
  return {
    filesWith: query((project: Project, key: string) => index(project).byKey.get(key) ?? []),
    keys: query((project: Project) => [...index(project).byKey.keys()].sort()),
  };
}

/** Returns a query for the files that pass a test. The test asks no query. */
export function createFileFilter(test: (file: SourceFile) => boolean): (project: Project) => SourceFile[] {
  const { filesWith } = createFileIndex((file) => (test(file) ? [''] : []));
  return (project) => filesWith(project, '');
}
