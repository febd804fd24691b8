import { posix } from 'node:path';
import { allFolders, type Folder, isShown, type SourceFile } from '#model';
import { counted, escapeHtml, folderAnchor, type Link, link } from '#render';
import type { Site } from '../site.js';
import { toProseView } from './prose.js';
import type { FolderPageView } from './types.js';

/** Why a file is missing from the list. */
const LEFT_OUT = [
  'file-too-large',
  'binary-file',
  'not-spec',
  'unreadable-file',
  'broken-link',
  'too-many-files',
  'internal-error',
];

/** The index of a folder and all below it, under its README. `lists` are the pages that cover the whole tree. */
export function toFolderPage(site: Site, top: Folder, lists: Link[]): FolderPageView {
  const { urls, project, layout, options } = site;
  const macrosIn = ({ objects }: SourceFile): number =>
    objects.filter((object) => (object.kind === 'def' || object.kind === 'rdef') && isShown(object, project.options))
      .length;
  const below = allFolders(top);
  const files = below.flatMap((folder) => folder.files);
  const { prose, toc } = top.intro ? toProseView(site, top.intro) : { prose: [], toc: [] };

  const folders = below.map((folder) => ({
    anchor: folderAnchor(layout, folder.path),
    title:
      folder === top
        ? undefined
        : link(
            `${posix.relative(top.path, folder.path)}/`,
            folder.intro && urls.folder(folder.path),
            folder.intro?.summary,
          ),
    entries: [
      ...folder.pages.map(({ path, title, summary }) => ({ link: link(title, urls.page(path)), summary })),
      ...folder.files.map((file) => ({
        link: link(posix.basename(file.path), urls.file(file.path)),
        summary: file.doc?.summary ?? '',
        count: macrosIn(file),
      })),
    ],
  }));
  const listed = folders.flatMap(({ anchor, title, entries }) =>
    title && (entries.length > 0 || title.href)
      ? [{ id: anchor, value: escapeHtml(title.label.split('/').slice(-3).join('/')), level: 3 }]
      : [],
  );
  const isRoot = top === project.root;
  const problems = project.diagnostics
    .filter(({ id }) => LEFT_OUT.includes(id))
    .map(({ file, message }) => `${file}: ${message}`);
  const counts = `${counted(files.length, 'file')} · ${counted(
    files.reduce((sum, file) => sum + macrosIn(file), 0),
    'macro',
  )}`;
  return {
    title: top.intro?.title ?? options.title,
    description: top.intro?.summary || `The SPEC macro reference: ${counts}.`,
    toc: [...toc, { id: 'section-files', value: 'Files', level: 2 }, ...listed],
    prose,
    counts,
    problems: isRoot
      ? [
          ...(files.length + project.pages.length === 0 ? ['No macro files were found. Check the option "path".'] : []),
          ...problems,
        ]
      : [],
    lists: isRoot ? lists : [],
    folders,
  };
}
