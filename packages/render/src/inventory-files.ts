import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ExternalObject } from '#docs';
import { type Diagnostic, fileDiagnostic } from '#semantics';
import { readInventory } from './inventory.js';

/** Another site's `objects.inv`, saved as a file, and the address of the folder in which that site publishes it. */
export interface InventorySource {
  file: string;
  url: string;
}

function readBytes(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch {
    return null;
  }
}

export function loadInventories(
  sources: InventorySource[],
  base: string,
): { externals: ExternalObject[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const externals = sources.flatMap(({ file, url }) => {
    const bytes = readBytes(resolve(base, file));
    const objects = bytes && readInventory(bytes, url);
    if (!objects) {
      const cause = bytes ? 'This is not a Sphinx inventory' : 'This inventory cannot be read';
      const message = `${cause}. Save the objects.inv of ${url} under this name, or take it out of "inventories".`;
      diagnostics.push(fileDiagnostic('bad-inventory', file, message));
    }
    return objects ?? [];
  });
  return { externals, diagnostics };
}
