import type { Root } from 'mdast';
import { directiveFromMarkdown } from 'mdast-util-directive';
import { directive } from 'micromark-extension-directive';
import type {} from 'remark-parse';
import type { Processor } from 'unified';
import { brokenReference } from '#checks';
import { createIgnoreList, readDirectives, specSyntax } from '#docs';
import type { ModelOptions, Project } from '#semantics';
import { createLoader, type Loader } from '#workspace';
import { collect } from './collect.js';
import { type File, hostedOutput } from './host.js';
import { applyOutput } from './output.js';
import { createPlainOutput, type PlainOptions, THIS_PAGE } from './plain.js';

export interface Options extends Partial<ModelOptions>, PlainOptions {
  /** A tree that is already loaded, in place of `path`. With it, the plugin is synchronous. */
  project?: Project;
  onBrokenReferences?: 'ignore' | 'log' | 'warn' | 'throw';
  /** Names, or globs such as `esrf_*`, that are not reported as broken. */
  ignoreReferences?: string[];
}

const source = 'docusaurus-plugin-spec-macros';

function addSyntax(this: Processor): undefined {
  const data = this.data();
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), specSyntax(directive())];
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), directiveFromMarkdown()];
}

/** Links, declares and embeds SPEC macros and variables in Markdown. */
export function remarkSpec(
  this: Processor,
  options: Options = {},
): (tree: Root, file: File) => undefined | Promise<undefined> {
  // This queues it behind all the other plugins. The syntax that comes last is tried first.
  this.use(addSyntax);
  const { onBrokenReferences = 'warn', ignoreReferences = [] } = options;
  const isIgnored = createIgnoreList([ignoreReferences].flat());
  let loader: Loader | undefined;

  return (tree, file) => {
    const text = String(file).replace(/^\uFEFF/, '');
    for (const { id, line, column, message } of readDirectives(tree, text)) {
      file.message(message, { place: { line, column }, ruleId: id, source });
    }
    const hosted = hostedOutput(file);
    if (hosted) return void applyOutput(tree, hosted);

    const page = collect(tree, text, THIS_PAGE);
    if (page.declarations.length + page.references.length + page.embeds.length === 0) return undefined;
    function resolveIn(project: Project): undefined {
      for (const { id, message } of project.diagnostics) {
        if (id === 'missing-path' || id === 'no-macro-files') file.message(message, { ruleId: id, source });
      }
      const broken: File['messages'] = [];
      const output = createPlainOutput(project, page, options, ({ target, position }, reason) => {
        if (onBrokenReferences === 'ignore' || isIgnored(target)) return;
        const message = file.message(reason, { place: position, ruleId: brokenReference.id, source });
        message.fatal = onBrokenReferences === 'log' ? undefined : onBrokenReferences === 'throw';
        broken.push(message);
      });
      applyOutput(tree, output);
      if (broken[0]?.fatal) throw broken[0];
    }
    if (options.project) return resolveIn(options.project);
    loader ??= createLoader(options, file.cwd);
    return loader.load().then(resolveIn);
  };
}
