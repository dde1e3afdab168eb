import { readDataFolder } from '../support/data.js';
import { check, expectSame } from './check.js';
import { tokenize } from './tokens.js';

/** html5lib expects a comment for these. Today they are an instruction, or nothing where the input ends inside one. */
const OUTDATED = /^<\?(?:$|([a-z][a-z-]*)(>?)$)/i;

export function* html5libTokenizer() {
  for (const file of readDataFolder('html5lib/tokenizer', '.test')) {
    const { tests = [], xmlViolationTests = [] } = JSON.parse(file.text);
    for (const test of tests) yield checkCase(file.name, test, (tokens) => tokens);
    for (const test of xmlViolationTests) yield checkCase(file.name, test, coercedToXml);
  }
}

function checkCase(file, test, adapt) {
  const { input, output } = test.doubleEscaped ? unescaped(test) : test;
  const { description, initialStates = ['Data state'], lastStartTag = '' } = test;
  const outdated = OUTDATED.exec(input);
  const expected = outdated === null ? output : outdated[2] ? [['Instruction', outdated[1], '']] : [];
  const result = check(`${file}, ${description}: ${JSON.stringify(input)}`, () => {
    for (const state of initialStates) {
      expectSame(`whole, ${state}`, adapt(tokenize([input], state, lastStartTag)), expected);
      expectSame(`by the character, ${state}`, adapt(tokenize(input.split(''), state, lastStartTag)), expected);
      if (adapt === coercedToXml) continue;
      for (const chunks of [[input], input.split('')]) {
        const codes = [];
        expectSame(
          `reporting, ${state}`,
          tokenize(chunks, state, lastStartTag, ({ code }) => codes.push(code)),
          expected,
        );
        expectSame(`errors in ${chunks.length} chunks, ${state}`, codes.sort(), errorsOf(test, input).sort());
      }
    }
  });
  return outdated === null
    ? result
    : { ...result, excuse: 'predates processing instructions (held to the new tokens)' };
}

/** The one error that html5lib has for `<?` has given way to several, and to none for an instruction. */
function errorsOf({ errors = [] }, input) {
  const outdated = OUTDATED.exec(input);
  return errors.flatMap(({ code }) => {
    if (code !== 'unexpected-question-mark-instead-of-tag-name') return code;
    if (outdated !== null) return outdated[2] ? [] : 'eof-in-processing-instruction';
    return `invalid-${/<\?[a-z_]/i.test(input) ? '' : 'first-character-of-'}processing-instruction-target`;
  });
}

function unescaped(test) {
  return JSON.parse(JSON.stringify(test).replace(/\\(\\u[0-9a-f]{4})/gi, '$1'));
}

/** Fitting tokens to XML is an optional step after tokenizing. tagmend does not take it, so the test does. */
function coercedToXml(tokens) {
  return tokens.map((token) => {
    const [type, data] = token;
    if (type === 'Character') return [type, data.replaceAll('\f', ' ').replaceAll('\uFFFF', '\uFFFD')];
    return type === 'Comment' ? [type, data.replaceAll('--', '- -')] : token;
  });
}
