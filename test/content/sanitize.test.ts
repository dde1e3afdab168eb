import { readFileSync } from 'node:fs';
import { balance, createParser, parseFragment, sanitize, sanitizer } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { contextElements, NAMESPACES } from '../support/contexts.js';
import { Random } from '../support/random.js';
import { CONFIGS } from '../support/sanitizer-configs.js';
import { generateScriptedMarkup } from '../support/scripted-markup.js';

const FIXTURES = JSON.parse(readFileSync(new URL('../../html-fixtures/clean.json', import.meta.url), 'utf8'));
test.each(FIXTURES.filter(({ call }) => call === 'sanitize'))('clean.json: $name', ({ input, options, output }) => {
  expect(sanitize(input, options)).toBe(output);
});

const svg = (name) => ({ name, namespace: NAMESPACES.svg });
const XLINK_HREF = { name: 'href', namespace: 'http://www.w3.org/1999/xlink' };

describe('the configuration', () => {
  const P = '<p id=a title=t data-b=c>x</p>';
  test.each([
    ['default', '<svg viewBox="0 0 1 1" id=a><path d=M0 /></svg>', '<svg viewBox="0 0 1 1"><path d="M0"></path></svg>'],
    [{ elements: ['p'] }, '<p>a<b>c</b></p>', '<p>a</p>'],
    [{ removeElements: [svg('a')] }, '<a>x</a><svg><a>y</a></svg>', '<a>x</a><svg></svg>'],
    [{ replaceWithChildrenElements: ['b', 'style'] }, '<b>a</b><style><i></style>', 'a&lt;i&gt;'],
    [{ attributes: ['id'] }, P, '<p id="a">x</p>'],
    [{ attributes: [], dataAttributes: true }, P, '<p data-b="c">x</p>'],
    [{ removeAttributes: ['id'] }, P, '<p title="t" data-b="c">x</p>'],
    [{ elements: [{ name: 'p', attributes: ['id'] }] }, P, '<p id="a">x</p>'],
    [{ elements: [{ name: 'p', attributes: ['id'] }], attributes: ['title'] }, P, '<p id="a" title="t">x</p>'],
    [{ elements: [{ name: 'p', removeAttributes: ['id'] }], attributes: ['id', 'title'] }, P, '<p title="t">x</p>'],
    [
      { attributes: [XLINK_HREF] },
      '<svg href=a xlink:href=b></svg><p xlink:href=c>',
      '<svg xlink:href="b"></svg><p></p>',
    ],
    [{}, '<!--a--><?b c?><p __proto__=a 1=b>', '<p __proto__="a" 1="b"></p>'],
    [{ comments: true }, '<!--a--><?b c?>', '<!--a-->'],
    [{ processingInstructions: [{ target: 'a' }] }, '<?a x?><?b x?>', '<?a x?>'],
    [{ removeProcessingInstructions: ['a'] }, '<?a x?><?b x?>', '<?b x?>'],
  ])('%j on %s', (config, input, output) => {
    expect(sanitize(input, { sanitizer: config })).toBe(output);
  });

  test.each([
    ['none', /"default" or an object/],
    [{ allowElements: [] }, /Unknown option "sanitizer.allowElements"/],
    [{ elements: [{}] }, /elements\[0\].name/],
    [{ elements: [], removeElements: [] }, /cannot go with/],
    [{ attributes: [], removeAttributes: [] }, /cannot go with/],
    [{ processingInstructions: [], removeProcessingInstructions: [] }, /cannot go with/],
    [{ elements: ['p', { name: 'p' }] }, /twice/],
    [{ elements: ['p'], replaceWithChildrenElements: ['p'] }, /also in/],
    [{ replaceWithChildrenElements: [svg('svg')] }, /cannot be replaced/],
    [{ dataAttributes: false }, /needs/],
    [{ attributes: ['data-a'], dataAttributes: true }, /already/],
    [{ elements: [{ name: 'p', attributes: ['id'] }], attributes: ['id'] }, /also in/],
    [{ elements: [{ name: 'p', removeAttributes: ['id'] }], attributes: [] }, /not in/],
    [{ elements: [{ name: 'p', attributes: [], removeAttributes: [] }] }, /cannot go with/],
  ])('%j is refused', (config, message) => {
    for (const use of [() => sanitize('', { sanitizer: config }), () => sanitizer(config)]) {
      expect(use).toThrow(TypeError);
      expect(use).toThrow(message);
    }
  });
});

describe('whatever the configuration', () => {
  test.each([
    ['<script>a</script><iframe>b</iframe><object>c</object><embed><base href=a>', ''],
    ['<svg><use href=#a /><script>a</script></svg><math><script>', '<svg></svg><math></math>'],
    ['<p onclick=a onfuturething=b on=c>', '<p on="c"></p>'],
    ['<a href=" JAVA\tscript:a">b</a><area href=javascript:a>', '<a>b</a><area>'],
    ['<form action=javascript:a><input formaction=javascript:a>', '<form><input></form>'],
    ['<math href=javascript:a></math><svg><a xlink:href=javascript:a>', '<math></math><svg><a></a></svg>'],
    ['<svg><set attributeName=href to=a>', '<svg><set to="a"></set></svg>'],
    ['<template><b onclick=a></template>', '<template><b></b></template>'],
    ['<noscript><b onclick=a></noscript>', '<noscript><b></b></noscript>'],
    ['<div><template shadowrootmode=open>a</template></div>', '<div></div>'],
    ['<template shadowrootmode=open>a</template>', '<template>a</template>'],
    ['<noscript><!--</noscript><b>-->', '<noscript><!--&lt;/noscript><b>--></noscript>'],
    ['<math><mi><b></b></mi></math><style><b></style>', '<math><mi><b></b></mi></math><style>\\3C b></style>'],
    ['<noscript><style><!--a--></noscript></style>', '<noscript><style><!--a-->\\3C /noscript></style></noscript>'],
    ['<svg><g></g></svg><style><b></style>', '<svg><g></g></svg><style><b></style>'],
  ])('%s', (input, output) => {
    expect(sanitize(input, { sanitizer: CONFIGS.everything })).toBe(output);
  });

  test('late attributes are sanitized', () => {
    expect(sanitize('<body>a<body onload=b id=c>', { sanitizer: {}, context: 'html' })).toBe(
      '<head></head><body id="c">a</body>',
    );
  });

  test('raw text is defused where the context would pass over its tag', () => {
    const options = { sanitizer: { replaceWithChildrenElements: ['template'] }, context: 'colgroup' };
    expect(sanitize('<template><style><col onclick=a>', options)).toBe('<style>\\3C col onclick=a></style>');
  });

  test('nothing goes into a script', () => {
    expect(sanitize('go()', { context: 'script' })).toBe('');
  });

  test('what the filters emit is sanitized', () => {
    const shout = (next) => ({
      open: (element) => next.open({ ...element, name: element.attribs.as, attribs: { ONCLICK: 'a' } }),
    });
    expect(sanitize('<p as=SCRIPT>a</p><p as=b>c</p>', { sanitizer: {}, filters: [shout] })).toBe('<b>c</b>');
  });

  test('generated markup holds no handler or script when it is parsed again', () => {
    const holdsScript = (html, options) => {
      let found = false;
      const open = ({ name, attribs }) => {
        found ||= name === 'script' || Object.keys(attribs).some((key) => /^on[a-z]{3,}$/.test(key));
      };
      createParser({ open }, { ...options, synthesizeParents: false }).end(html);
      return found;
    };
    let unsafeInputs = 0;
    for (const sample of generateScriptedMarkup({ seed: 1, count: caseCount(500) })) {
      const context = contextElements(sample.context);
      if (holdsScript(sample.input, { context })) unsafeInputs++;
      for (const config of [CONFIGS.everything, CONFIGS.unwrapping]) {
        const html = sanitize(sample.input, { sanitizer: config, context });
        for (const scripting of [false, true])
          expect(holdsScript(html, { context, scripting }), sample.input).toBe(false);
      }
    }
    expect(unsafeInputs).toBeGreaterThan(caseCount(100));
  });
});

describe('parsing', () => {
  test('is that of setHTML unless parents are asked for', () => {
    expect(sanitize('<!doctype html><td>a')).toBe('a');
    expect(sanitize('<li>a', { synthesizeParents: true })).toBe('<ul><li>a</li></ul>');
    expect(sanitize('<td>a', { context: 'tr' })).toBe('<td>a</td>');
  });

  test('takes bytes and deep input', () => {
    expect(sanitize(Uint8Array.of(0xe9))).toBe('é');
    expect(sanitize(`<x-y>${'<span>'.repeat(20_000)}`, { limits: { depth: Number.POSITIVE_INFINITY } })).toBe('');
  });

  test.each([{ xml: true }, { preserve: true }, { scripting: true }, { opaque: [] }])('refuses %j', (options) => {
    expect(() => sanitize('', options)).toThrow(/left out for this function/);
  });
});

describe('the filter', () => {
  test('sanitizes a tree', () => {
    const { children } = parseFragment('<p onclick=a title=b><script>', { filters: [sanitizer()] });
    expect(children).toMatchObject([{ name: 'p', children: [] }]);
    expect(children[0].attribs).toEqual({ title: 'b' });
  });

  test('defuses a noscript that was read as raw text', () => {
    const options = { scripting: true, filters: [sanitizer({})] };
    expect(balance('<noscript><b onclick=a>', options)).toBe('<noscript>&lt;b onclick=a></noscript>');
    expect(balance('<b onclick=a>', { ...options, context: 'noscript' })).toBe('&lt;b onclick=a>');
  });

  test('gives the same events however the input is cut', () => {
    const random = new Random(1);
    const filters = [sanitizer(CONFIGS.everything)];
    const run = (chunks) => {
      let log = '';
      const open = (element) => (log += JSON.stringify(element));
      const parser = createParser({ open, text: (data) => (log += data), close: () => (log += '/') }, { filters });
      for (const chunk of chunks) parser.write(chunk);
      parser.end();
      return log;
    };
    for (const { input } of generateScriptedMarkup({ seed: 2, count: caseCount(200) })) {
      expect(run(random.split(input))).toBe(run([input]));
    }
  });
});
