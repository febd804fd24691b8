export { type ManualPlace, NO_ADDRESSES, placeOf } from './addresses.js';
export { hasRole, idOf } from './build.js';
export { describeFile } from './file.js';
export { describeChain } from './lists.js';
export { lowerTree } from './lower.js';
export { type Chapter, describeManual, type Manual } from './manual.js';
export { describeObject, describeRelations } from './object.js';
export { clipped, counted } from './words.js';
