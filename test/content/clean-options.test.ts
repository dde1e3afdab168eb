import { execFileSync } from 'node:child_process';
import { clean } from 'tagmend';
import { expect, test } from 'vitest';
import { cases } from '../support/clean-cases.js';

cases('options', {}, [
  ['a<picture><source srcset=b><img src=b></picture>c', 'a c', { images: false }],
  [
    '<section id=a><span class=b data-c=d style=e>f</span><button formaction=javascript:x>g</button></section>',
    '<section id="a"><span class="b" data-c="d">f</span><button>g</button></section>',
    {
      allowElements: ['section', 'span', 'button'],
      allowAttributes: { '*': ['id', 'formaction'], span: ['class', 'data-*'] },
    },
  ],
]);

test.each([
  [{ allowElements: ['SCRIPT'] }, 'allowElements[0]'],
  [{ allowElements: ['iframe'] }, 'allowElements[0]'],
  [{ allowAttributes: { a: ['onClick'] } }, 'allowAttributes.a[0]'],
  [{ allowAttributes: ['*'] }, 'allowAttributes[0]'],
  [{ schemes: ['javascript'] }, 'schemes[0]'],
  [{ baseUrl: '/a' }, 'baseUrl'],
  [{ opaque: [['{', '}']] }, 'opaque'],
  [{ baseURL: 'https://example.org' }, 'baseURL'],
])('clean refuses %j', (options, name) => {
  expect(() => clean('', options)).toThrow(TypeError);
  expect(() => clean('', options)).toThrow(`"${name}"`);
});

test("the caller's filters run first, so that they cannot let script through", () => {
  const rename = (next) => ({ open: (element) => next.open(Object.assign(element, { name: 'script' })) });
  expect(clean('<b>x</b>a', { filters: [rename] })).toBe('a');
});

test("one cleaner's inherited rules do not become the defaults", () => {
  // It has to be the first cleaner of its process.
  const program = `import { clean, cleaner } from 'tagmend';
    cleaner(Object.create({ images: false }));
    process.stdout.write(clean('<img src=a.png>'));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' });
  expect(printed).toBe('<img src="a.png">');
});

test('an unknown option is answered with only those that can be used', () => {
  expect(() => clean('a', { onRemove() {} })).toThrow(/the known ones are .*\bonRepair\b/);
  expect(() => clean('a', { onRemove() {} })).not.toThrow(/\b(xml|preserve)\b/);
  expect(() => clean('a', { preserve: true })).toThrow('left out for this function');
  expect(clean('a', { preserve: undefined })).toBe('a');
});
