export { analyse } from './analyse.js';
export { findCodeLinks, findSnippetLinks } from './links.js';
export { neighboursOf } from './neighbours.js';
export { walkthroughOf } from './walkthrough.js';
