import { headingIdPrefix } from '#docs';
import { groupBy } from '#queries';
import type { GroupHeading, SourceFile, SpecObject } from '#semantics';
import type { RenderContext } from '../context.js';
import { slugify } from '../slugs.js';
import type { DocContent } from './parts.js';

type GroupedSection = 'macros' | 'functions';

/** A heading inside a section. One that heads both macros and functions stands in both, with its doc in the first. */
export interface HeadedGroup {
  section: GroupedSection;
  anchor: string;
  title: string;
  doc?: DocContent;
}

/** `group` is the anchor of the heading that the object stands under. */
export interface Placed {
  object: SpecObject;
  group?: string;
}

/** Hands out anchors that no object has, since a name holds no `-`, and that stay the same when lines move. */
function createAnchors(prefix: string): (title: string) => string {
  const counts = new Map<string, number>();
  return (title) => {
    const slug = slugify(title).toLowerCase().replace(/-+/g, '-');
    const count = (counts.get(slug) ?? 0) + 1;
    counts.set(slug, count);
    return count === 1 ? `${prefix}-${slug}` : `${prefix}-${slug}--${count}`;
  };
}

/** The heading over each of the objects that has one. `headings` are in the order of their lines. */
function findHeadings(objects: SpecObject[], headings: GroupHeading[]): Map<SpecObject, GroupHeading> {
  const found = new Map<SpecObject, GroupHeading>();
  let at = 0;
  for (const object of objects.toSorted((a, b) => a.line - b.line)) {
    while ((headings[at]?.endLine ?? Infinity) < object.line) at++;
    const heading = headings[at];
    if (heading && heading.line <= object.line) found.set(object, heading);
  }
  return found;
}

/**
 * Puts a file's macros and functions under its author's headings. Those above the first heading of their section come
 * first. Any others outside a group come last, under a heading of their own, so that they seem to belong to none.
 */
export function placeUnderHeadings(
  context: RenderContext,
  file: SourceFile,
  shown: Record<GroupedSection, SpecObject[]>,
  idPrefix: string,
): Record<GroupedSection, Placed[]> & { groups: HeadedGroup[] } {
  const scope = context.resolver.scopeOf(file);
  const groups: HeadedGroup[] = [];
  const described = new Set<GroupHeading>();
  function takeDoc(heading: GroupHeading): DocContent | undefined {
    if (!heading.doc || described.has(heading)) return undefined;
    described.add(heading);
    return { tree: heading.doc.tree, scope, idPrefix: idPrefix + headingIdPrefix(heading) };
  }

  function place(section: GroupedSection): Placed[] {
    const headingOf = findHeadings(shown[section], file.headings);
    const headings = [...new Set(headingOf.values())];
    const start = headings[0]?.line ?? Infinity;
    const members = groupBy(
      shown[section],
      (object) => headingOf.get(object) ?? (object.line < start ? 'top' : 'rest'),
    );
    const anchorOf = createAnchors(`${idPrefix}section-${section}`);
    function addGroup(anchor: string, title: string, objects: SpecObject[] = [], doc?: DocContent): Placed[] {
      if (objects.length === 0) return [];
      groups.push({ section, anchor, title, doc });
      return objects.map((object) => ({ object, group: anchor }));
    }
    return [
      ...(members.get('top') ?? []).map((object) => ({ object })),
      ...headings.flatMap((heading) =>
        addGroup(anchorOf(heading.title), heading.title, members.get(heading), takeDoc(heading)),
      ),
      ...addGroup(anchorOf(`other ${section}`), context.words.say(`section.other.${section}`), members.get('rest')),
    ];
  }
  return { macros: place('macros'), functions: place('functions'), groups };
}
