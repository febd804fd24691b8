import { createMemo } from '#queries';
import type { Project, SourceFile, SpecObject } from '#semantics';

const filesByPath = createMemo<Project, Map<string, SourceFile>>();

export function fileOf(project: Project, object: SpecObject): SourceFile | undefined {
  return filesByPath(project, '', () => new Map(project.files.map((file) => [file.path, file]))).get(object.file);
}

/** A macro's code as it is written, without its delimiters. It takes no parsing. */
export function sourceOfBody(project: Project, macro: SpecObject): string {
  return (macro.body && fileOf(project, macro)?.text.slice(macro.body.start, macro.body.end)) ?? '';
}
