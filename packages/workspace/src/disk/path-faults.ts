// What can be wrong with the paths that a user gives.
import { type Diagnostic, fileDiagnostic, type ModelOptions, withDefaults } from '#semantics';
import { discover, type FoundFile } from './discover.js';
import { createConfigLoader } from './load-config.js';
import { type Root, toRoots, within } from './roots.js';

/** Reports each folder that has none of the `files`, unless one of the `known` diagnostics is about it. */
export function emptyRoots(roots: Root[], files: FoundFile[], known: Diagnostic[]): Diagnostic[] {
  const holdsMacros = ({ folder }: Root): boolean =>
    files.some(({ absolutePath }) => within(folder, absolutePath) !== null && !/\.md$/i.test(absolutePath));
  return roots
    .filter((root) => !holdsMacros(root) && !known.some(({ file }) => file === root.given))
    .map(({ given }) => {
      const message = `The folder "${given}" holds no macro files. Check "path", "include" and "exclude".`;
      return fileDiagnostic('no-macro-files', given, message);
    });
}

/** Reads no macro file, so a folder counts as empty if it has only batch files that are recognised by their content. */
export function findPathFaults(given: Partial<ModelOptions>, base: string): Diagnostic[] {
  const options = withDefaults(given);
  const roots = toRoots(options.path, base);
  const { files, configs, diagnostics } = discover(roots, options);
  const config = createConfigLoader(options, base)(configs);
  return [...diagnostics, ...emptyRoots(roots, files, diagnostics), ...config.diagnostics];
}
