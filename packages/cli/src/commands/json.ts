import { forgetResults } from '#queries';
import { toModel } from '#workspace';
import type { Flags } from '../flags.js';
import { holdsNothing, readProject } from '../input.js';
import { jsonParts } from '../output/json.js';
import { print } from '../output/stdout.js';
import { say } from '../terminal.js';

export async function json(paths: string[], flags: Flags & { pretty?: boolean }): Promise<number> {
  const project = await readProject(paths, flags, { prefetch: true });
  for (const { id, file } of project.pathDiagnostics)
    if (id === 'no-macro-files') say(`specdoc: ${holdsNothing(file)}`);
  const model = toModel(project);
  // Printing a very large model needs the memory.
  forgetResults(project);
  await print(jsonParts(model, flags.pretty ? 2 : undefined));
  return 0;
}
