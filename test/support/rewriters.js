// Runs the same handlers under our rewriter and under html-rewriter-wasm.

import { HTMLRewriter as PeerRewriter } from 'html-rewriter-wasm';
import { HTMLRewriter } from 'tagmend/rewriter';

export const responseOf = (chunks, headers) => new Response(ReadableStream.from(chunks), { headers });

export async function rewriteChunks(rewriter, chunks, headers) {
  return Buffer.from(await rewriter.transform(responseOf(chunks, headers)).arrayBuffer());
}

/** `setUp` gets a rewriter and a log. Returns the output and the log. */
export async function runOurs(setUp, chunks) {
  const [rewriter, log] = [new HTMLRewriter(), []];
  setUp(rewriter, log);
  const output = await rewriteChunks(rewriter, chunks, { 'content-type': 'text/html; charset=utf-8' });
  return { html: output.toString(), log };
}

export async function runPeer(setUp, bytes) {
  const [chunks, log] = [[], []];
  const rewriter = new PeerRewriter((chunk) => chunks.push(Buffer.from(chunk)));
  try {
    setUp(rewriter, log);
    await rewriter.write(bytes);
    await rewriter.end();
  } finally {
    rewriter.free();
  }
  return { html: Buffer.concat(chunks).toString(), log };
}

/** The peer lists a repeated attribute again. */
function attributesOf(element) {
  return [...element.attributes].filter(([name], index, all) => all.findIndex(([other]) => other === name) === index);
}

/** Handlers that look at everything, and change nothing. The peer loses the text of a comment that ends in `<!`. */
export function watchAll(rewriter, log) {
  let text = '';
  return rewriter
    .on('*', { element: (element) => void log.push([element.tagName, ...attributesOf(element)]) })
    .onDocument({
      doctype: ({ name, publicId, systemId }) => void log.push(['!doctype', name, publicId, systemId]),
      comments: (comment) => void log.push(['!--', comment.text.replace(/.*<!$/s, '')]),
      text(chunk) {
        text += chunk.text;
        if (!chunk.lastInTextNode) return;
        log.push(text);
        text = '';
      },
    });
}
