export { fromFile, fromFiles } from './files.js';
export { FileChangedError, type FollowOptions, follow } from './follow.js';
