import { INPUTS } from './inputs.js';

/** Uses the library in every way that could leave its hot code compiled for many shapes, as a real program might. */
export async function useEverything(tagmend) {
  const { balance, clean, createParser, events, parseDocument, parseFragment, sanitize, toText } = tagmend;
  const filters = [
    tagmend.dropComments(),
    tagmend.unwrapElements('span'),
    (next) => ({ text: (data) => next.text(data) }),
  ];
  for (const page of INPUTS.pages().filter((_, index) => index % 6 === 0)) {
    // Strings that were cut or joined are other kinds of object to V8.
    for (const input of [page, page.slice(1), page + page.slice(0, 999), Buffer.from(page)]) {
      parseDocument(input);
      parseFragment(input, { positions: true, onRepair() {}, context: 'td' });
      balance(input, { filters });
      clean(input);
      toText(input);
      sanitize(input);
    }
    balance(page, { preserve: true, selfClosing: true, opaque: [['{{', '}}']] });
    balance(page, { xml: true });
    createParser({ open() {} }).end(page);
    for await (const _ of events(page.match(/.{1,4000}/gs)));
  }
}
