// What is compared: each macro and piece of a chain that no other macro holds, and the rest of each file.
import { once } from '#queries';
import { allChainEdits, codeOf, isDefinition, type Project, type SourceFile, type SpecObject } from '#semantics';
import { readCode, type UnitCode } from './code-lines.js';

export interface Unit {
  file: SourceFile;
  /** Null if this unit is the rest of the file: the code outside its macros. */
  macro: SpecObject | null;
  name: string;
  /** The key of a piece of a chain. */
  key: string | null;
  /** Computed for all units of the file on the first call. */
  code(): UnitCode;
}

export interface FileUnits {
  file: SourceFile;
  rest: Unit;
  /** In the order of their lines. */
  macros: Unit[];
}

function unitsIn(file: SourceFile, keys: Map<SpecObject | null, string | null>): FileUnits {
  const macros = file.objects.filter((object) => !object.owner && (isDefinition(object) || keys.has(object)));
  const codes = once(() => readCode(codeOf(file).parsed, macros));
  const toUnit = (macro: SpecObject | null): Unit => ({
    file,
    macro,
    name: macro?.name ?? file.path,
    key: (macro && keys.get(macro)) ?? null,
    code: () => codes().get(macro) ?? { lines: [], key: '' },
  });
  return { file, rest: toUnit(null), macros: macros.map(toUnit) };
}

export function unitsOf(project: Project): FileUnits[] {
  const additions = allChainEdits(project).filter(({ action }) => action === 'add');
  const keys = new Map(additions.map(({ object, key, keyPattern }) => [object, key ?? keyPattern?.text ?? null]));
  return project.files.map((file) => unitsIn(file, keys));
}

/** The key that is equal for two versions of one macro, or of one piece of a chain. */
export function identityOf({ macro, name, key }: Unit): string {
  return macro?.kind === 'cdef' ? `${name} ${key ?? ''}` : name;
}
