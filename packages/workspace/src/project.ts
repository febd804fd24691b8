// Makes a `Project` from the files that were read. It takes over all results of the one before that are still valid.
import { findBoilerplate, withoutBoilerplate } from '#docs';
import { addLazyFields, compareText, createDatabase, incrementalQuery, once } from '#queries';
import {
  fileAt,
  type ModelOptions,
  type Project,
  type SourceFile,
  sortDiagnostics,
  toFolders,
  withoutIgnored,
} from '#semantics';
import { analysisDiagnostics, toAnalysis } from './analysis.js';
import type { ReadFile } from './read-file.js';
import type { MacroSource } from './read-macro-file.js';

export interface ProjectInputs extends Pick<Project, 'hardware' | 'guessed' | 'pathDiagnostics'> {
  reads: ReadFile[];
}

function toSourceFile(source: MacroSource, boilerplate: () => Set<string>): SourceFile {
  const { fields, docs, contents, rstContents, walkthrough, diagnostics } = source;
  return addLazyFields(
    { ...fields },
    {
      doc: once(() => withoutBoilerplate(source, boilerplate)),
      summaryChoices: () => docs().summaryChoices,
      notes: () => docs().notes,
      headings: () => docs().headings,
      contents,
      rstContents,
      walkthrough,
      diagnostics,
    },
  );
}

/** Returns a function that gives each file the same object as last time, unless the other files have changed its summary. */
function createFileMaker(): (sources: MacroSource[]) => SourceFile[] {
  let known = new Map<MacroSource, SourceFile>();
  return (sources) => {
    const boilerplate = once(() => findBoilerplate(sources));
    const isCurrent = (source: MacroSource, { doc }: SourceFile): boolean =>
      doc?.summary === withoutBoilerplate(source, boilerplate)?.summary;
    known = new Map(
      sources.map((source) => {
        const file = known.get(source);
        return [source, file && isCurrent(source, file) ? file : toSourceFile(source, boilerplate)];
      }),
    );
    return [...known.values()];
  };
}

const rootOf = incrementalQuery(({ files, pages }: Project) => toFolders(files, pages));

export function createProjectMaker(options: ModelOptions): (inputs: ProjectInputs) => Project {
  const toFiles = createFileMaker();
  let latest: Project | undefined;
  return ({ reads: unsorted, ...inputs }) => {
    const reads = unsorted.toSorted((a, b) => compareText(a.path, b.path));
    const files = toFiles(reads.flatMap(({ source }) => source ?? []));
    const pages = reads.flatMap(({ page }) => page ?? []);
    const project: Project = addLazyFields(
      Object.assign(createDatabase({ files, pages, ...inputs }, latest), { options }),
      {
        root: () => rootOf(project),
        assets: once(() => new Map(reads.flatMap((read) => read.assets()))),
        analysis: once(() => toAnalysis(project)),
        diagnostics: once(() => {
          const all = [
            ...inputs.pathDiagnostics,
            ...reads.flatMap((read) => read.diagnostics()),
            ...analysisDiagnostics(project),
          ];
          return sortDiagnostics(withoutIgnored(all, (path) => fileAt(project, path)));
        }),
      },
    );
    latest = project;
    return project;
  };
}
