import type { SourceFile } from '#model';
import { link, listFile } from '#render';
import type { Site } from '../site.js';
import { repositoryUrl } from './placement.js';
import type { SourcePageView } from './types.js';

export function toSourcePage(site: Site, file: SourceFile): SourcePageView {
  const { urls, options } = site;
  const { path } = file;
  const long = file.objects.filter(({ line, endLine }) => endLine > line);
  return {
    path,
    home: link(options.title, urls.home),
    docs: urls.file(path),
    download: urls.download(path),
    repository: repositoryUrl(site, path),
    listing: listFile(site, file)(),
    spans: Object.fromEntries(long.reverse().map(({ line, endLine }) => [line, endLine])),
  };
}
