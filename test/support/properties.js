import { deepStrictEqual, ok } from 'node:assert';
import { browserOptions, NAMESPACES } from './contexts.js';
import { recordEvents } from './events.js';

const TABLE_PART = /<(t[dhr]|thead|tbody|tfoot|caption|col|colgroup)[\s/>]/gi;
/** Those of the generated names that only SVG or MathML has. */
const FOREIGN_NAME =
  /^(m[ions]|mtext|mrow|annotation-xml|g|path|circle|desc|text|foreignobject|clippath|lineargradient|fe\w+)$/;
const PARENTS = new Map([
  ['li', ['ul', 'ol', 'menu', 'dir']],
  ['dt', ['dl']],
  ['dd', ['dl']],
  ['option', ['select', 'datalist']],
  ['optgroup', ['select', 'datalist']],
]);

function eventsOf(tagmend, testCase, synthesizeParents, chunks = [testCase.input]) {
  return recordEvents(tagmend, chunks, { ...browserOptions(testCase), synthesizeParents });
}

/** Judged from a browser's result alone: a table part is missing from it, or an item has no list around it. */
function mayHaveOrphan({ input, context }, events) {
  const open = [...(context ?? [])];
  let tags = '';
  for (const [kind, name, namespace, , synthesized] of events) {
    if (kind === 'close') open.pop();
    if (kind !== 'open') continue;
    const isHtml = namespace === NAMESPACES.html;
    if (isHtml && PARENTS.get(name)?.every((parent) => !open.includes(parent))) return true;
    if (isHtml && (FOREIGN_NAME.test(name) || (name === 'img' && /<image/i.test(input)))) return true;
    // A frameset takes the body away, with any orphan in it.
    if (name === 'frameset' && /<opt/i.test(input)) return true;
    if (!synthesized) tags += `<${name}>`;
    open.push(isHtml ? name : '');
  }
  return (tags.match(TABLE_PART) ?? []).length < (input.match(TABLE_PART) ?? []).length;
}

const visibleText = (events) =>
  events.map(([kind, data]) => (kind === 'text' ? data.replace(/[\t\n\f\r ]/g, '') : '')).join('');

function isSubsequence(part, whole) {
  let found = 0;
  for (let index = 0; index < whole.length; index++) if (whole[index] === part[found]) found++;
  return found === part.length;
}

/** What holds for any input. Each check takes `(tagmend, testCase, random)`, and throws if it does not hold. */
export const PROPERTIES = {
  'events nest properly'(tagmend, testCase) {
    for (const synthesizeParents of [false, true]) eventsOf(tagmend, testCase, synthesizeParents);
  },

  'any split of the input gives the same events'(tagmend, testCase, random) {
    const synthesizeParents = random.oneIn(2);
    deepStrictEqual(
      eventsOf(tagmend, testCase, synthesizeParents, random.split(testCase.input)),
      eventsOf(tagmend, testCase, synthesizeParents),
    );
  },

  'synthesizeParents changes nothing where there is no orphan'(tagmend, testCase) {
    // In these contexts it also closes what may do without an end tag.
    if (/select|optgroup|ruby|rtc/.test(`${testCase.context}`)) return;
    const events = eventsOf(tagmend, testCase, false);
    if (!mayHaveOrphan(testCase, events)) deepStrictEqual(eventsOf(tagmend, testCase, true), events);
  },

  'synthesizeParents never drops or reorders text'(tagmend, testCase) {
    // As in a written parent: CDATA is a comment in HTML, and which option a select copies depends on nesting.
    const { input, context } = testCase;
    if (/(svg|math).*<!\[CDATA\[|<select\b.*<selectedcontent/is.test(`${context} ${input}`)) return;
    // By a table's own rules, what stands between the cells of a typed row moves out of it.
    if (/<tr[\s/>].*<(t[dh]|\/tr)[\s/>]/is.test(input)) return;
    const [without, withParents] = [false, true].map((value) => visibleText(eventsOf(tagmend, testCase, value)));
    ok(isSubsequence(without, withParents), `${JSON.stringify(without)} became ${JSON.stringify(withParents)}`);
  },
};
