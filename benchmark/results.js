// What a contender does with its result, so that the engine cannot leave any of the work out.

/** The tree escapes to a global, so the compiler has to build all of it. */
export function countNodes(topLevelNodes) {
  globalThis.lastTree = topLevelNodes;
  return topLevelNodes.length;
}

/** Reading a character makes V8 join a string built by concatenation, which any use of it would pay for. */
export function readString(html) {
  return html.length + (html.charCodeAt(html.length >> 1) || 0);
}
