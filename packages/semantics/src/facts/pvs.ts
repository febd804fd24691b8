// The calls that name an EPICS process variable.
import type { ArgumentUse, Range } from '#parser';
import type { SpecObject } from '../model/types.js';
import type { CodePlace, FileCode } from './code/file-code.js';
import type { Template } from './code/templates.js';
import { templateOf } from './code/text-values.js';

export interface PvSite extends CodePlace {
  access: 'read' | 'write' | 'parameter';
  source: string;
  template: Template;
  argument: Range;
  /** The wrapper macros through which a call names it, outermost first. */
  through?: SpecObject[];
}

const ACCESS: Partial<Record<ArgumentUse, PvSite['access']>> = {
  'pv-read': 'read',
  'pv-written': 'write',
  'pv-parameter': 'parameter',
};

export function readPvs(code: FileCode): PvSite[] {
  return code.builtinArguments.flatMap(({ use, node, call }) => {
    const access = ACCESS[use];
    if (!access || call.type !== 'call') return [];
    const argument = { start: node.start, end: node.end };
    return [
      { access, source: code.sourceOf(node), template: templateOf(code, node), argument, ...code.siteAt(call.start) },
    ];
  });
}
