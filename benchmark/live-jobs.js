// Showing an answer that arrives in pieces, in jsdom. The form is that of jobs.js.

const PIECE_LENGTH = 16;

/** `load` gets the window, and returns a function from an empty element to a writer into it. */
const showing = (load) => async () => {
  const { window } = new (await import('jsdom')).JSDOM();
  const begin = await load(window);
  return async (html) => {
    const target = window.document.createElement('div');
    const writer = begin(target);
    for (let start = 0; start < html.length; start += PIECE_LENGTH)
      await writer.write(html.slice(start, start + PIECE_LENGTH));
    await writer.close();
    return target.textContent.length;
  };
};

export const LIVE_JOBS = {
  live: {
    title: 'Show a 4,000-character answer in jsdom, sanitized, 16 characters at a time',
    inputs: 'answers',
    baseline: 'dompurify',
    contenders: {
      tagmend: showing(async () => {
        const { streamInto } = await import('tagmend/live');
        return (target) => streamInto(target).getWriter();
      }),
      dompurify: showing(async (window) => {
        const purifier = (await import('dompurify')).default(window);
        return (target) => {
          let html = '';
          const write = (piece) => {
            html += piece;
            target.replaceChildren(purifier.sanitize(html, { RETURN_DOM_FRAGMENT: true }));
          };
          return { write, close() {} };
        };
      }),
    },
  },
};
