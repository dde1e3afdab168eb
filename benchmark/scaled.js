import { HTMLRewriter } from 'tagmend/rewriter';

/** The functions whose cost must be linear. `run` gets the library, the input as a string, and the shape. */
export const SCALED = {
  parseFragment: { run: ({ parseFragment }, html, { options }) => parseFragment(html, options) },
  balance: { run: ({ balance }, html, { options }) => balance(html, options) },
  clean: { run: ({ clean }, html, { options }) => clean(html, { limits: options?.limits }) },
  toText: { run: ({ toText }, html, { options }) => toText(html, { limits: options?.limits, markers: true }) },
  toMarkdown: { run: ({ toMarkdown }, html, { options }) => toMarkdown(html, { limits: options?.limits }) },
  extract: { run: ({ extract }, html, { options }) => extract(html, { limits: options?.limits }) },
  HTMLRewriter: {
    run: (_, html, { options }) =>
      new HTMLRewriter({ limits: options?.limits })
        .on('* *', { element: (element) => element.setAttribute('a', 'b').after('c'), text() {} })
        .transform(html),
  },
  createParser: {
    takesChunks: true,
    run({ createParser }, html, { options, chunkLength = 2 ** 16 }) {
      const bytes = Buffer.from(html);
      const parser = createParser({}, options);
      for (let at = 0; at < bytes.length; at += chunkLength) parser.write(bytes.subarray(at, at + chunkLength));
      parser.end();
    },
  },
};
