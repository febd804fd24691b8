import type { Parents, RootContent } from 'mdast';

/** `ancestors` is valid only during the call. */
type Replacer = (node: RootContent, ancestors: Parents[]) => RootContent[] | undefined;

/** Puts what `replace` returns in each node's place, in reading order, and goes on inside it. */
export function replaceNodes(parent: Parents, replace: Replacer, ancestors: Parents[] = []): void {
  const holder: { children: RootContent[] } = parent;
  ancestors.push(parent);
  holder.children = holder.children.flatMap((node) => {
    const nodes = replace(node, ancestors) ?? [node];
    for (const next of nodes) if ('children' in next) replaceNodes(next, replace, ancestors);
    return nodes;
  });
  ancestors.pop();
}
