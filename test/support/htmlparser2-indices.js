/** The calls whose indices are crossed, or go back as posthtml-parser reads them. */
export function indexFaults({ Parser }, input, options) {
  const faults = [];
  let reached = 0;
  let lastOpened = 0;
  const visit = (what, ...indices) => {
    if (parser.startIndex > parser.endIndex) faults.push(`${what} ends before it starts, at ${parser.startIndex}`);
    for (const index of indices) {
      if (index < reached) faults.push(`${what} goes back to ${index}`);
      reached = index;
    }
  };
  const parser = new Parser(
    {
      onopentag(name) {
        visit(`<${name}>`, parser.startIndex, parser.endIndex);
        lastOpened = parser.endIndex;
      },
      onclosetag(name, isImplied) {
        if (!isImplied) visit(`</${name}>`, parser.endIndex);
        else visit(`</${name}>`, ...(lastOpened < parser.startIndex ? [parser.startIndex - 1] : []));
      },
      onopentagname: visit,
      onattribute: (name) => visit(name),
      ontext: () => visit('text'),
      oncomment: () => visit('comment'),
    },
    options,
  );
  parser.end(input);
  return faults;
}
