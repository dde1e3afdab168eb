// Word and Outlook describe a picture by the path of its file, which says nothing of it and often names its author.

import { LONGEST_VALUE } from '../../support/limits.js';
import { copyOf } from '../../support/vocabulary.js';
import type { ElementRule } from '../rule.js';

/** Such as "Description: ", in the author's language, and once more for each time that the picture was pasted. */
const LABELS = /^(?:[^\s:：/\\]+(?: [^\s:：/\\]+){0,2}(?:\s?:\s+|：\s*))+/;
/** Word puts a title in front of the description. */
const TITLE = /^[^\s:]+ ?: (.+?) - (?=[^\s:]+ ?: )/;
const ROOT =
  /^(?:[a-z]:[\\/]|\\\\[\w.$?-]+\\|%\w+%\\|(?:~|\.\.?)[\\/]|\/(?:Users|home|var|tmp|private|Volumes|mnt|storage)\/|file:[\\/]|cid:|[\w ]+:(?:Users|private|Applications):)/i;
const EXTENSION = /\.[a-z][a-z\d]{1,4}$/i;
/** A path or a URL that leads to a picture. With spaces, it has to start at a root or have several folders. */
const IMAGE_PATH =
  /^(?:[^\s\\/]*[\\/]\S+|[\\/].+|[^\s\\]+\\.+|[^:]+(?::[^\s:\d][^:]*){2,})\.(?:a?png|jpe?g|jfif|gif|bmp|tiff?|webp|avif|heic|svg|[ew]m[fz])(?:\?\S*)?$/i;
/** One that nobody would show in a picture for others to read. */
const MACHINE_URL = /^https?:\/\/[^\s/]+\/(?=\S{24}|[^\s?]*\?)\S+$/i;
/** With several folders it is a path, whatever it ends in: Word cuts long ones off. */
const FOLDERS = /^[A-Z]:\\(?:[^\\{}^=]+\\){2}/;
/** A formula's description may start as a drive does: `f:\mathbb{R}\to X`. */
const TEX = /[\^=]|\\[a-z]+\{|\\(?:to|mapsto|rightarrow)\b|^[a-z]:\\[A-Za-z]+$/;

function isPath(text: string): boolean {
  if (IMAGE_PATH.test(text) || MACHINE_URL.test(text) || FOLDERS.test(text)) return true;
  // Words after a path make it part of a description.
  return ROOT.test(text) && !TEX.test(text) && (EXTENSION.test(text) || !/\s[^\\/:]*$/.test(text));
}

/** What is left of a description without its path. */
function withoutPath(written: string): string {
  if (written.length > LONGEST_VALUE) return written;
  const text = written.trim();
  const title = TITLE.exec(text);
  return isPath(text.slice(title?.[0].length).replace(LABELS, '')) ? (title?.[1] ?? '') : written;
}

export const IMAGE_PATHS: ElementRule = {
  producer: 'image-paths',
  trigger: {
    elements: ['img'],
    matches: ({ attribs: { alt = '', title = '' } }) => /[\\/:]/.test(alt) || /[\\/:]/.test(title),
  },
  element(image) {
    const attribs = { ...image.attribs };
    for (const key of ['alt', 'title']) {
      if (!attribs[key]) continue;
      attribs[key] = withoutPath(attribs[key]);
      if (attribs[key] === '') delete attribs[key];
    }
    return copyOf(image, image.name, attribs);
  },
};
