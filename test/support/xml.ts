import { balance, createParser, parseDocument } from 'tagmend';

export const mend = (input, options = {}) => balance(input, { xml: true, ...options });

export const tree = (input, options = {}) => parseDocument(input, { xml: true, ...options });

export function errorsOf(input, options = {}) {
  const errors = [];
  mend(input, {
    ...options,
    onRepair: ({ level, offset, code }) => level === 'error' && errors.push(`${offset} ${code}`),
  });
  return errors;
}

export function record(chunks, options = {}) {
  const log = [];
  const repairs = [];
  const types = ['open', 'close', 'text', 'opaque', 'comment', 'instruction', 'doctype', 'end'];
  const handler = Object.fromEntries(types.map((type) => [type, (...args) => log.push(JSON.stringify([type, args]))]));
  const onRepair = options.positions ? (repair) => repairs.push(repair) : undefined;
  const parser = createParser(handler, { xml: true, ...options, onRepair });
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return { log, repairs };
}

export const opaque = [['{{', '}}']];
