import type { Parents, RootContent } from 'mdast';

/** `ancestors` is valid only during the call. */
type Replacer = (node: RootContent, ancestors: Parents[]) => RootContent[] | undefined;

/** Puts what `replace` returns in each node's place, in reading order. What it returns is offered to it in turn. */
export function replaceNodes(parent: Parents, replace: Replacer, ancestors: Parents[] = []): void {
  const holder: { children: RootContent[] } = parent;
  function replaced(node: RootContent): RootContent[] {
    const nodes = replace(node, ancestors);
    if (nodes) return nodes.flatMap(replaced);
    if ('children' in node) replaceNodes(node, replace, ancestors);
    return [node];
  }
  ancestors.push(parent);
  holder.children = holder.children.flatMap(replaced);
  ancestors.pop();
}
