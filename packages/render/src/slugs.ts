import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { allFolders, type Folder } from '#semantics';

export function shortHash(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 6);
}

/**
 * ASCII only, and without dots: `docusaurus serve` takes what follows a dot for an extension, and dies of some
 * letters in a file's name. A hash stands for the letters that have no ASCII form. No slug begins with `-`.
 */
export function slugify(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const slug = plain
    .replace(/[^\w-]+/g, '-')
    .slice(0, 60)
    .replace(/^-+|-+$/g, '');
  return slug && !/(?![A-Za-z])\p{L}/u.test(plain) ? slug : [slug, shortHash(name)].filter(Boolean).join('-');
}

/** A browser or a site generator would run these, were they served under their own extension. */
const ACTIVE = /^\.(?:[sx]?html?|xht|svgz?|xml|xslt?|mht(?:ml)?|mdx?)$/;

/** The name under which an image or a download is copied to an output. */
export function assetName(path: string, use: 'image' | 'download'): string {
  const { name, ext } = posix.parse(path);
  const extension = /^\.\w+$/.test(ext) ? ext.toLowerCase() : '.txt';
  const inert = ACTIVE.test(extension) && !(use === 'image' && extension === '.svg') ? '.txt' : '';
  return `${slugify(name)}-${shortHash(path)}${extension}${inert}`;
}

/** Hands out slugs that differ in more than case, as routes and some file systems need. */
export function createSlugger(reserved: string[] = []): (name: string, ...preferred: string[]) => string {
  const taken = new Set(reserved);
  return (name, ...preferred) => {
    const plain = slugify(name);
    const slug =
      [...preferred.map(slugify), plain].find((option) => !taken.has(option.toLowerCase())) ??
      `${plain}-${shortHash(name)}`;
    taken.add(slug.toLowerCase());
    return slug;
  };
}

/** Whether a folder is in the tree only for batch files that were found by their content. */
function holdsOnlyFound({ intro, pages, files, folders }: Folder): boolean {
  return !intro && pages.length === 0 && files.every((file) => file.isFoundByContent) && folders.every(holdsOnlyFound);
}

/** The route of each folder, file and page below the base route. A file keeps its extension, as in `scan-mac`. */
export function routesOf(root: Folder): Map<string, string> {
  const routes = new Map([['', '']]);
  for (const folder of allFolders(root)) {
    const base = routes.get(folder.path) ?? '';
    const slug = createSlugger(['index']);
    const add = (path: string, ...preferred: string[]): void =>
      void routes.set(path, posix.join(base, slug(posix.basename(path), ...preferred)));
    // What is found by its content chooses last, so that it takes no route from a file that an option names.
    const found = new Set([
      ...folder.files.filter((file) => file.isFoundByContent),
      ...folder.folders.filter(holdsOnlyFound),
    ]);
    for (const item of [...folder.files, ...folder.folders]) if (!found.has(item)) add(item.path);
    for (const { path } of folder.pages) add(path, posix.parse(path).name);
    for (const { path } of found) add(path);
    if (folder.intro) routes.set(folder.intro.path, base);
  }
  return routes;
}
