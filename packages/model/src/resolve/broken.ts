import type { Node } from 'mdast';
import picomatch from 'picomatch';
import type { Diagnostic, Project } from '../types.js';
import { parseSignature } from './signature.js';
import type { Resolver } from './types.js';

/** Tells whether a reference's target is on the ignore list, whose entries are names or globs such as `esrf_*`. */
export function createIgnoreList(patterns: string[]): (target: string) => boolean {
  const matches = patterns.length > 0 ? picomatch(patterns) : () => false;
  return (target) => [target, parseSignature(target).name].some((text) => patterns.includes(text) || matches(text));
}

/** The references and embeds in the tree's own comments and pages that lead nowhere. */
export function findBrokenReferences(project: Project, resolver: Resolver, ignore: string[] = []): Diagnostic[] {
  const isIgnored = createIgnoreList(ignore);
  const diagnostics: Diagnostic[] = [];
  for (const file of [...project.files, ...project.pages]) {
    const scope = resolver.scopeOf(file);
    const report = (node: Node, message: string): void => {
      const { line = 1, column = 1 } = node.position?.start ?? {};
      diagnostics.push({ id: 'broken-reference', severity: 'warning', file: file.path, line, column, message });
    };
    // Names that share a comment share its nodes.
    for (const node of new Set(file.contents.references.map((reference) => reference.node))) {
      if (!node.optional && !resolver.resolve(node, scope) && !isIgnored(node.target))
        report(node, resolver.explain(node, scope));
    }
    for (const embed of file.contents.embeds) {
      const shown = resolver.resolveEmbed(embed, scope);
      if ('problem' in shown && !isIgnored(embed.target)) report(embed, shown.problem);
    }
  }
  return diagnostics;
}
