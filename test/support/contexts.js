// A test case is `{ input, context }`. Its context is null for a document, or else a chain of elements in html5lib's
// notation, outermost first: `['form', 'svg svg']`.

export const NAMESPACES = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};

export function contextElements(context) {
  return context.map((notation) => {
    const [name, prefix = 'html'] = notation.split(' ').reverse();
    return { name, namespace: NAMESPACES[prefix] };
  });
}

/** The options with which tagmend should do just what a browser does. */
export function browserOptions({ context, scripting = false }) {
  if (context === null) return { as: 'document', scripting };
  return { as: 'fragment', scripting, context: contextElements(context), synthesizeParents: false };
}

export function describeCase({ input, context }) {
  return `${JSON.stringify(input)} ${context === null ? 'as a document' : `in ${context.join(' > ')}`}`;
}
