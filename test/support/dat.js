const HEADING = /^#(data|errors|new-errors|document-fragment|script-on|script-off|document)$/;

/** Reads html5lib's tree-construction format. `scripting` is undefined where a case holds either way. */
export function readDat(text) {
  const records = [];
  let lines;
  for (const line of text.split('\n')) {
    const heading = HEADING.exec(line)?.[1];
    if (heading === 'data') records.push({});
    if (heading === undefined) {
      lines.push(line);
    } else {
      lines = [];
      records.at(-1)[heading] = lines;
    }
  }
  return records.map((record, index) => ({
    number: index + 1,
    input: record.data.join('\n'),
    context: record['document-fragment'] ?? null,
    scripting: record['script-on'] ? true : record['script-off'] ? false : undefined,
    tree: record.document.join('\n').trimEnd(),
  }));
}
