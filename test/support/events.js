/**
 * Parses the chunks and lists the events as `[kind, ...details]`. Neighbouring text is joined, since it may be cut
 * anywhere. Throws if the events are not properly nested.
 */
export function recordEvents(tagmend, chunks, options) {
  const events = [];
  const open = [];
  const hasEnded = () => events.at(-1)?.[0] === 'end';
  const record = (...event) => {
    if (hasEnded()) throw new Error(`${event[0]} came after the end`);
    events.push(event);
  };
  const parser = tagmend.createParser(
    {
      open(element) {
        open.push(element);
        record('open', element.name, element.namespace, Object.entries(element.attribs), element.synthesized);
      },
      close(element) {
        if (open.pop() !== element) throw new Error(`<${element.name}> closed, but is not the innermost open element`);
        record('close', element.name);
      },
      attributes(element, added) {
        if (!open.includes(element)) throw new Error(`<${element.name}> gained attributes, but is not open`);
        record('attributes', element.name, Object.entries(added));
      },
      text(data) {
        if (data === '') throw new Error('text was empty');
        if (events.at(-1)?.[0] === 'text') events.at(-1)[1] += data;
        else record('text', data);
      },
      comment: (data) => record('comment', data),
      instruction: (target, data) => record('instruction', target, data),
      doctype: ({ name, publicId, systemId }) => record('doctype', name, publicId, systemId),
      mode: (mode) => record('mode', mode),
      end() {
        if (open.length > 0) throw new Error(`<${open.at(-1).name}> was still open at the end`);
        record('end');
      },
    },
    options,
  );
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  if (!hasEnded()) throw new Error('the end never came');
  return events;
}
