import fc from 'fast-check';
import { parseDocument as peerParse } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { errorsOf, mend, opaque, record, tree } from '../support/xml.js';

const FRAGMENT = { as: 'fragment' };

describe('properties', () => {
  const runs = { seed: 4, numRuns: caseCount(1000) };
  const pieces = `<a>|</a>|<B|</B>|<é x="|<_/>| y='| z=|"|'|>|/>|/|<|</|&|&amp;|&e;|&no|;|&#|10;|&nbsp;|]|]]>|<![CDATA[|<!--|-->|-|<?p |?>|<?xml |<?xml version="1.0"?>|<!DOCTYPE a|<!DOCTYPE a SYSTEM "a">|[|<!ENTITY e "v&#10;">|<!| |\r|\n|\0|😀|x|{{|}}|${'w'.repeat(45)}`;
  const sample = fc
    .array(fc.constantFrom(...pieces.split('|')), { maxLength: 25, size: 'max' })
    .map((all) => all.join(''));

  test.each([{}, { positions: true }, { partial: true }, { opaque }])(
    'any cut gives the same events: %j',
    (options) => {
      const property = fc.property(sample, fc.integer({ min: 1, max: 12 }), (input, size) => {
        const chunks = input.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
        expect(record(chunks, options)).toEqual(record([input], options));
      });
      fc.assert(property, runs);
    },
  );

  test('output has no error and is stable, and preserved output means the same', () => {
    const property = fc.property(sample, (input) => {
      const output = mend(input);
      const preserved = mend(input, { preserve: true });
      expect([...errorsOf(output, FRAGMENT), ...errorsOf(preserved, FRAGMENT)]).toEqual([]);
      expect(mend(output)).toBe(output);
      expect(mend(preserved)).toBe(output);
    });
    fc.assert(property, runs);
  });

  test('well-formed input gives the tree that htmlparser2 gives', () => {
    const { content } = fc.letrec((tie) => ({
      leaf: fc.constantFrom('x', ' \n', '&lt;&#x1F600;', '<!-- <a> -->', '<Br/>', '<e a=\'"\' A="&amp;>"/>'),
      element: fc
        .tuple(fc.constantFrom('p', 'Title', 'script', 'table', 'a.b'), tie('content'))
        .map(([name, inner]) => `<${name}>${inner}</${name} >`),
      content: fc
        .array(fc.oneof({ maxDepth: 4 }, tie('leaf'), tie('element')), { maxLength: 4 })
        .map((all) => all.join('')),
    }));
    const shape = ({ type, name, attribs, data, children }) => [type, name, attribs, data, children?.map(shape)];
    const property = fc.property(content, (input) => {
      expect(shape(tree(input))).toEqual(shape(peerParse(input, { xmlMode: true })));
      expect(errorsOf(input, FRAGMENT)).toEqual([]);
    });
    fc.assert(property, { ...runs, numRuns: caseCount(300) });
  });
});
