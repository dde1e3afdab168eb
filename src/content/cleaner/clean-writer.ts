import { Char, codeAt } from '../../html/characters.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Writer } from '../../output/markup/html-writer.js';
import { escapeText, markupOfName, startTagMarkup } from '../../output/markup/syntax.js';
import { TextBuffer } from '../../output/text-buffer.js';
import { ContentReceiver } from '../support/content-receiver.js';

/** Writes what the cleaner passes on: only elements and text. It has no raw text, so all text is escaped. */
export class CleanWriter extends ContentReceiver implements Writer {
  readonly #buffer = new TextBuffer();
  /** Of the open elements. That of a void one is empty. */
  readonly #endTags = emptyList<string>();
  #isAtSwallowedNewline = false;

  take(): string {
    return this.#buffer.take();
  }

  open({ name, namespace, attribs }: ElementRecord): void {
    const markup = markupOfName(name);
    const flags = namespace === HTML_NAMESPACE ? markup.flags : 0;
    this.#buffer.add(startTagMarkup(markup, attribs));
    this.#endTags.push((flags & Is.Void) === 0 ? markup.endTag : '');
    this.#isAtSwallowedNewline = (flags & Is.SkipsNewline) !== 0;
  }

  close(): void {
    this.#buffer.add(this.#endTags.pop() ?? '');
    this.#isAtSwallowedNewline = false;
  }

  text(data: string): void {
    if (this.#isAtSwallowedNewline) {
      if (data === '') return;
      if (codeAt(data, 0) === Char.LineFeed) this.#buffer.add('\n');
      this.#isAtSwallowedNewline = false;
    }
    this.#buffer.add(escapeText(data));
  }
}
