export { admonitionTitle } from './admonitions.js';
export {
  allDeclarations,
  type ContextOptions,
  createRenderContext,
  hrefOf,
  hrefOfName,
  type Link,
  link,
  type RenderContext,
} from './context.js';
export { type DocPlacement, docToHtml, type TocItem } from './doc-html.js';
export { groupObjects, type ObjectGroups } from './groups.js';
export { readInventory, writeInventory } from './inventory.js';
export { type InventorySource, loadInventories } from './inventory-files.js';
export { type Layout, layOut, type RepeatedName } from './layout.js';
export { type Lister, listFile, listSnippet } from './listing.js';
export { type Colour, escapeHtml, type Listing, listingToHtml, type Run } from './listing-html.js';
export { editOf } from './look-ups.js';
export * from './manual/index.js';
export { mathToHast } from './math.js';
export { definitionLink, loadLink, placeLink, placeLinks } from './places.js';
export { fileRelationsOf, type Relation, relationsOf } from './relations.js';
export { assetName, createSlugger, shortHash, slugify } from './slugs.js';
export { pageLinks, referenceLink } from './tree-links.js';
export {
  type Addresses,
  createUrls,
  folderAnchor,
  type ListName,
  type SiteUrls,
  type UrlOptions,
  urlOf,
} from './urls.js';
export { docBelowUsage, type ShownUsage, usageOf } from './usage.js';
export { toVolumes } from './volumes.js';
