export type { Embed } from '#semantics';
export type { PageContents, Place } from './collect.js';
export { type Host, setHost } from './host.js';
export { labelOf, type Output } from './output.js';
export { type Format, parsePage } from './parse.js';
export { type Options, remarkSpec, remarkSpec as default } from './plugin.js';
export { createRepeatMarker } from './repeats.js';
export { markdownImports, type Scan, scanMarkdown } from './scan.js';
