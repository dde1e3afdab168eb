// Markup that mixes the places where parsers change their rules with handlers and script URLs.

import { Random } from './random.js';

const words = (list) => list.trim().split(/\s+/);

const FAMILIES = [
  'svg svg foreignObject desc title g a use set animate animateTransform image',
  'math math mtext mi mglyph malignmark annotation-xml semantics mrow',
  'style style xmp noembed noframes textarea title noscript noscript template template',
  'table tr td caption colgroup col form form select option button input',
  'p div a a b i li span pre img br font area link x-y h1 video',
  'script iframe object embed base frameset frame body html head plaintext meta',
].map(words);

const NESTINGS = [
  '<svg><foreignObject>',
  '<svg><desc>',
  '<svg><a>',
  '<math><mtext>',
  '<math><mtext><table><mglyph>',
  '<math><mi><b><mglyph>',
  '<math><annotation-xml encoding=text/html>',
  '<math><annotation-xml><svg>',
  '<form><math><mtext></form><form><mglyph>',
  '<a><svg><desc><table><a>',
  '<template><col>',
  '<noscript><svg><noscript>',
  '<div><template shadowrootmode=open>',
  '<table><tr><td>',
];

const SCRIPT_URLS = ['javascript:go()', ' JaVa\tScript:go()', '&#1;java&#10;script&colon;go()'];
const URL_ATTRIBUTES = words('href href href xlink:href action formaction src to');
const ATTRIBUTES = words(`
  onclick=go() ONERROR=go() onbegin=go() onfuturething=go() attributeName=href attributeName=xlink:href attributeName=x
  encoding=text/html color=red id=a class=b title=t data-a=1 is=x-y shadowrootmode=open xml:lang=en href=/a src=i.png
  type=hidden srcdoc=&lt;script&gt;go()&lt;/script&gt;`);
const PAYLOADS = [
  '<img src=x onerror=go()>',
  '<script>go()</script>',
  '<a href=javascript:go()>',
  '<col onclick=go()>',
];
const ENDINGS = words('</style> </noscript> </title> </textarea> </xmp> </template> </noembed> --> ]]>');

function attribute(random) {
  if (random.oneIn(3)) return ` ${random.pick(URL_ATTRIBUTES)}="${random.pick(SCRIPT_URLS)}"`;
  return ` ${random.oneIn(8) ? `title="${random.pick(ENDINGS)}${random.pick(PAYLOADS)}"` : random.pick(ATTRIBUTES)}`;
}

function hiddenPayload(random) {
  const payload = (random.oneIn(2) ? random.pick(ENDINGS) : '') + random.pick(PAYLOADS);
  const raw = random.pick(words('style style xmp noembed noframes noscript'));
  return random.pick([
    payload,
    payload.replaceAll('<', '&lt;'),
    `<${raw}>${payload}</${raw}>`,
    `<${raw}>${payload}</${raw}>`,
    `<!--${payload}-->`,
    `<![CDATA[${payload}]]>`,
    `<?note ${payload}`,
  ]);
}

function markup(random) {
  const opened = [];
  let input = '';
  for (let pieces = 2 + random.below(14); pieces > 0; pieces--) {
    const kind = random.below(12);
    if (kind < 5) {
      opened.push(random.pick(random.pick(FAMILIES.slice(0, random.oneIn(3) ? undefined : -1))));
      input += `<${opened.at(-1)}${Array.from({ length: random.below(3) }, () => attribute(random)).join('')}>`;
    } else if (kind < 7) {
      const nesting = random.pick(NESTINGS);
      opened.push(...nesting.match(/(?<=<)[\w-]+/g));
      input += nesting;
    } else if (kind < 9 && opened.length > 0) {
      input += `</${opened.splice(random.oneIn(2) ? -1 : random.below(opened.length), 1)}>`;
    } else {
      input += kind === 9 ? random.pick(['a', ' ', '\n\nb', '&amp;', '<?note a?>', '<!--c-->']) : hiddenPayload(random);
    }
  }
  return input;
}

const CONTEXTS = ['p', 'td', 'table', 'colgroup', 'select', 'template', 'noscript', 'html', 'svg svg', 'math math'];

export function* generateScriptedMarkup({ seed, count }) {
  const random = new Random(seed);
  for (let made = 0; made < count; made++) {
    yield { input: markup(random), context: [random.oneIn(3) ? random.pick(CONTEXTS) : 'div'] };
  }
}
