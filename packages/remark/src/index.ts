export type { Embed, PageContents, Place } from './collect.js';
export type { Format } from './parse.js';
export { markdownImports, type Scan, scanMarkdown } from './scan.js';
