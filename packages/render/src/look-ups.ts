import { createMemo } from '#queries';
import type { Chain, ChainEdit, Project, SourceFile, SpecObject } from '#semantics';

const files = createMemo<Project, Map<string, SourceFile>>();
const chains = createMemo<Project, Map<string, Chain>>();
const edits = createMemo<Project, Map<SpecObject | null, ChainEdit>>();

export function fileAt(project: Project, path: string): SourceFile | undefined {
  return files(project, '', () => new Map(project.files.map((file) => [file.path, file]))).get(path);
}

export function chainNamed(project: Project, name: string): Chain | undefined {
  return chains(project, '', () => new Map(project.analysis.chains.map((chain) => [chain.name, chain]))).get(name);
}

/** What a `cdef` object does to its chain. */
export function editOf(project: Project, object: SpecObject): ChainEdit | undefined {
  return edits(project, '', () => new Map(project.analysis.chainEdits.map((edit) => [edit.object, edit]))).get(object);
}
