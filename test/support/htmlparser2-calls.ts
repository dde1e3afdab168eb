import * as ours from 'tagmend/htmlparser2';

export const CALLS = [
  'onopentagname',
  'onattribute',
  'onopentag',
  'onclosetag',
  'ontext',
  'oncomment',
  'oncommentend',
  'oncdatastart',
  'oncdataend',
  'onprocessinginstruction',
  'onend',
  'onerror',
];

/** A parser that logs its calls, with pieces of text joined. */
export function logging({ Parser }, options, afterCall = () => {}) {
  const log = [];
  const note =
    (name) =>
    (...args) => {
      const last = log.at(-1);
      if (name === 'ontext' && last?.name === name)
        Object.assign(last, { args: [last.args[0] + args[0]], end: parser.endIndex });
      else log.push({ name, args, start: parser.startIndex, end: parser.endIndex });
      afterCall(parser, name);
    };
  const parser = new Parser(Object.fromEntries(CALLS.map((name) => [name, note(name)])), options);
  return { parser, log };
}

export function callsOf(library, chunks, options) {
  const { parser, log } = logging(library, options);
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return log;
}

export function tagsOf(input, options) {
  const tags = callsOf(ours, [input], options).filter(({ name }) => name === 'onopentag' || name === 'onclosetag');
  return tags
    .map(({ name, args }) => `${name === 'onclosetag' ? '/' : ''}${args[0]}${args.at(-1) ? '?' : ''}`)
    .join(' ');
}

export const withoutIndices = (log) => log.map(({ name, args }) => [name, ...args]);
