import { addTo, createMemo } from '#queries';
import type { SourceFile } from '../model/source-file.js';

const known = createMemo<SourceFile[], Map<string, SourceFile[]>>();

/** By `variableKey`, the files that give a value to a global or an alias macro. */
export function assignersIn(files: SourceFile[]): Map<string, SourceFile[]> {
  return known(files, '', () => {
    const byKey = new Map<string, SourceFile[]>();
    for (const file of files) for (const key of file.facts.values.keys()) addTo(byKey, key, file);
    return byKey;
  });
}
