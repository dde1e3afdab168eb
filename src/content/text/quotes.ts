// Most mail clients quote in a `blockquote`. The others have a wrapper of their own, or put a header above the quoted mail.

import type { ElementRecord } from '../../model/events.js';

// Webmail puts prefixes on the ids and classes of the mail that it shows, and they stay in replies.
const WRAPPER_ID = /(?:mail-editor-reference-message-container|OLK_SRC_BODY_SECTION)$/;
const WRAPPER_CLASS = /yahoo_quoted(?:\s|$)/;
/** Of Outlook on the web and on phones, of Hotmail, and of Zimbra. */
const HEADER_ID = /(?:divRplyFwdMsg|stopSpelling|zwchr)$/;
/** The line above the header in Outlook for Windows. */
const HEADER_STYLE = /border-top:\s*solid #(?:e1e1e1|b5c4df) 1(?:\.0)?pt;\s*padding:\s*3(?:\.0)?pt 0/i;
/** Editors indent with a `blockquote`, and take away its border. */
const INDENT_STYLE = /^(?=.*margin:\s*0(?:px)? 0(?:px)? 0(?:px)? 40px).*border:\s*(?:medium )?none/is;

/** A quote that starts with this block ends with the element so many levels above it. Null if none starts. */
export function reachOfQuote({ name, attribs }: ElementRecord): number | null {
  const { id = '', class: classes = '', style = '' } = attribs;
  if (name === 'blockquote') return INDENT_STYLE.test(style) ? null : 0;
  // The name is that of GMX and mail.com.
  if (WRAPPER_ID.test(id) || WRAPPER_CLASS.test(classes) || (name === 'div' && attribs.name === 'quote')) return 0;
  if (HEADER_ID.test(id)) return 1;
  return HEADER_STYLE.test(style) ? 2 : null;
}
