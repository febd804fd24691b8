// A tree whose files are texts in memory, such as those of an editor or a web page.
import { type ModelOptions, type Project, parseConfig, withDefaults } from '#semantics';
import { chooseConfig, mayBeConfig } from './choose-config.js';
import { type ReadSettings, withPlainLineEnds } from './input.js';
import { createProjectMaker } from './project.js';
import { type ReadFile, readFile } from './read-file.js';
import { createSyntaxTrees } from './syntax-trees.js';

export interface MemoryLoader {
  /** `texts` are all the files, by path. A text that is the same as last time is not read again. */
  load(texts: ReadonlyMap<string, string>): Promise<Project>;
}

/** An image or an included file cannot be found, since there is no disk. */
function unreachable(target: string): { problem: string } {
  return { problem: `There is no file "${target}". Correct the path.` };
}

/** Every file but SPEC's `config` is read as macros or as a page, whatever `include` and `exclude` say. */
export function createMemoryLoader(given: Partial<ModelOptions> = {}): MemoryLoader {
  const options = withDefaults(given);
  const settings: ReadSettings = { options, trees: createSyntaxTrees() };
  const toProject = createProjectMaker(options);
  let known = new Map<string, { text: string; read: ReadFile }>();

  async function load(texts: ReadonlyMap<string, string>): Promise<Project> {
    const next: typeof known = new Map();
    const configs: Parameters<typeof chooseConfig>[0] = [];
    for (const [path, text] of texts) {
      const file = { path, absolutePath: `/${path}` };
      const last = known.get(path);
      if (last?.text === text) next.set(path, last);
      else if (mayBeConfig(path)) configs.push({ file, parsed: parseConfig(text) });
      else {
        const input = {
          ...file,
          text: withPlainLineEnds(text),
          diagnostics: [],
          locate: unreachable,
          readText: unreachable,
        };
        next.set(path, { text, read: await readFile(input, settings) });
      }
    }
    known = next;
    const { hardware, diagnostics } = chooseConfig(configs);
    return toProject({
      reads: [...next.values()].map(({ read }) => read),
      hardware,
      pathDiagnostics: diagnostics,
      guessed: new Set(),
    });
  }

  return { load };
}
