import { groupBy } from '#queries';
import { isDefinition, type ModelOptions, type SourceFile, type SpecObject, shownObjects } from '#semantics';
import { isDocumentation } from './documentation.js';

export interface FileCoverage {
  file: string;
  /** These two count its macros and functions. */
  documented: number;
  total: number;
  hasHeader: boolean;
  undocumented: { kind: SpecObject['kind']; name: string; line: number }[];
}

export interface Coverage {
  documented: number;
  total: number;
  /** Rounded down, so that 100 means all. */
  percent: number;
  files: FileCoverage[];
}

/** Each name counts once in a file. What a macro defines as it runs does not count. */
function coverageOfFile(file: SourceFile, path: string, options: ModelOptions): FileCoverage {
  const own = shownObjects(file, options).filter(
    ({ kind, owner, undeclared }) => !owner && !undeclared && kind !== 'cdef' && kind !== 'local',
  );
  const names = [...groupBy(own, (object) => `${isDefinition(object)} ${object.name}`).values()];
  const isDocumented = ({ doc }: SpecObject): boolean => isDocumentation(doc) && doc.tree.children.length > 0;
  const bare = names.flatMap((all) => (all.some(isDocumented) ? [] : all.slice(0, 1)));
  const total = names.filter((all) => all.some(isDefinition)).length;
  return {
    file: path,
    documented: total - bare.filter(isDefinition).length,
    total,
    hasHeader: isDocumentation(file.doc),
    undocumented: bare.map(({ kind, name, line }) => ({ kind, name, line })),
  };
}

const percentOf = (documented: number, total: number): number =>
  total === 0 ? 100 : Math.floor((1000 * documented) / total) / 10;

export function coverageOf(files: SourceFile[], options: ModelOptions, nameOf: (path: string) => string): Coverage {
  const each = files.map((file) => coverageOfFile(file, nameOf(file.path), options));
  const documented = each.reduce((sum, file) => sum + file.documented, 0);
  const total = each.reduce((sum, file) => sum + file.total, 0);
  return { documented, total, percent: percentOf(documented, total), files: each };
}

export function describeCoverage({ documented, total }: Pick<Coverage, 'documented' | 'total'>): string {
  return `${documented} of ${total} macros documented (${percentOf(documented, total)}%)`;
}

/** Compares the exact ratio, because `Coverage.percent` is rounded. */
export function isBelow({ documented, total }: Coverage, percent: number): boolean {
  return 100 * documented < percent * total;
}
