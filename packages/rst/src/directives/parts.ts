import { fieldMarkerLength } from '../blocks/markers.js';
import type { DirectiveHandler } from '../handlers.js';
import { dedent, dedentHanging, type Line, type Lines, sliceLine, trimBlankLines } from '../lines.js';

export interface DirectiveParts {
  argument: Lines;
  options: Map<string, Lines>;
  content: Lines;
  /** Fields that look like options but are not the handler's. They are part of `content`. */
  unknown: { name: string; line: Line }[];
}

/** Splits what follows `::`. The argument and the options end at the first blank line. */
export function splitDirective(body: Lines, handler: Omit<DirectiveHandler, 'run'>): DirectiveParts {
  const lines = body[0]?.text ? body : body.slice(1);
  const blank = lines.findIndex((line) => !line.text);
  const head = blank < 0 ? lines : lines.slice(0, blank);
  const lead: Line[] = [];
  const kept: Line[] = [];
  const values = new Map<string, Line[]>();
  const unknown: DirectiveParts['unknown'] = [];
  let current = lead;
  for (const line of head) {
    const length = fieldMarkerLength(line.text);
    if (length === 0) {
      if (line.indent === 0 && current !== lead) current = kept;
      current.push(line);
      continue;
    }
    const name = line.text.slice(1, length - 1).toLowerCase();
    if ((handler.options === 'any' || handler.options?.includes(name)) && !values.has(name)) {
      current = [sliceLine(line, length)];
      values.set(name, current);
    } else {
      unknown.push({ name, line });
      current = kept;
      current.push(line);
    }
  }
  const hasArgument = handler.argument !== 'none';
  return {
    argument: hasArgument ? dedent(lead) : [],
    options: new Map(Array.from(values, ([name, value]) => [name, trimBlankLines(dedentHanging(value))])),
    content: dedent(trimBlankLines((hasArgument ? kept : lead.concat(kept)).concat(lines.slice(head.length)))),
    unknown,
  };
}
