import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { realPath, within } from '#workspace';

function realFolder(folder: string): string {
  return realPath(folder) ?? resolve(folder);
}

/** The way from `folder` to `path`, with `/`. It is the same whether or not either is named through a link above both. */
export function portablePath(folder: string, path: string): string {
  const way =
    within(resolve(folder), resolve(path)) ??
    relative(realFolder(folder), join(realFolder(dirname(path)), basename(path)));
  return way.replaceAll(sep, '/') || '.';
}
