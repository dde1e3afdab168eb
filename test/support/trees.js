import * as parse5 from 'parse5';
import { browserOptions, contextElements } from './contexts.js';
import { dumpTree } from './dump.js';
import { domhandlerView, parse5View } from './views.js';

/** An exception stands in for the tree, so that its input is shrunk and reported like any other mismatch. */
function dumpOrError(parser, parse, view) {
  try {
    return dumpTree(parse(), view);
  } catch (error) {
    return `${parser} threw ${error.stack}`;
  }
}

export function tagmendTree(tagmend, testCase) {
  const { as, ...options } = browserOptions(testCase);
  const parse = as === 'document' ? tagmend.parseDocument : tagmend.parseFragment;
  return dumpOrError('tagmend', () => parse(testCase.input, options), domhandlerView);
}

export function parse5Tree({ input, context }) {
  const options = { scriptingEnabled: false };
  const parse = () =>
    context === null ? parse5.parse(input, options) : parse5.parseFragment(innermostOf(context), input, options);
  return dumpOrError('parse5', parse, parse5View);
}

function innermostOf(context) {
  const adapter = parse5.defaultTreeAdapter;
  return contextElements(context).reduce((parent, { name, namespace }) => {
    const element = adapter.createElement(name, namespace, []);
    adapter.appendChild(parent, element);
    return element;
  }, adapter.createDocumentFragment());
}
