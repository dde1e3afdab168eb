import { PLAIN_SYNTAX } from '../../dist/model/settings.js';
import { Tracker } from '../../dist/model/tracking/tracker.js';
import { TokenTracker } from '../../dist/parser/tokenizer/token-tracker.js';
import { Tokenizer } from '../../dist/parser/tokenizer/tokenizer.js';

/** In the order of `TextMode` in src/html/text-mode.ts, a const enum that leaves nothing to import. */
const STATES = ['Data', 'RCDATA', 'RAWTEXT', 'Script data', 'PLAINTEXT', 'CDATA section'].map(
  (name) => `${name} state`,
);
const MARKUP = 0;

/** `TrackingLevel.Repairs`, another const enum. */
const REPAIRS = 1;

/** Runs the tokenizer alone, and lists its tokens as html5lib does. */
export function tokenize(chunks, state, lastStartTag, onRepair = null) {
  if (!STATES.includes(state)) throw new Error(`Unknown initial state "${state}"`);
  const tokens = [];
  const text = (data) => {
    if (tokens.at(-1)?.[0] === 'Character') tokens.at(-1)[1] += data;
    else tokens.push(['Character', data]);
  };
  const sink = {
    startTag({ name }, attribs, selfClosing) {
      tokens.push(selfClosing ? ['StartTag', name, attribs, true] : ['StartTag', name, attribs]);
      return MARKUP;
    },
    endTag: ({ name }) => tokens.push(['EndTag', name]),
    text,
    nul: () => text('\0'),
    comment: (data) => tokens.push(['Comment', data]),
    instruction: (target, data) => tokens.push(['Instruction', target, data]),
    doctype: ({ name, publicId, systemId, forceQuirks }) =>
      tokens.push(['DOCTYPE', name, publicId, systemId, !forceQuirks]),
    allowsCdata: () => false,
    end() {},
  };
  const tracker = onRepair && new Tracker(REPAIRS, onRepair);
  const tokenizer = new Tokenizer(
    sink,
    PLAIN_SYNTAX,
    tracker,
    tracker && new TokenTracker(sink, PLAIN_SYNTAX, tracker),
  );
  tokenizer.switchTo(STATES.indexOf(state), lastStartTag);
  for (const chunk of chunks) {
    tracker?.lines.add(chunk);
    tokenizer.write(chunk);
  }
  tokenizer.end();
  return tokens;
}
