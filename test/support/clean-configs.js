// The options of `clean`, for the checks that have to hold under each.

const allowStyles =
  'color background background-image content display font-family font-style font-weight list-style text-align white-space'.split(
    ' ',
  );
const ALL = { allowStyles, anchors: true, embeds: true, keepHidden: true, unwrapLayout: true };

export const CLEAN_CONFIGS = {
  plain: {},
  'only text': { onlyElements: [] },
  'only a few': { onlyElements: ['p', 'br', 'a', 'b', 'ul', 'li'] },
  'only containers': { onlyElements: 'table tr td ol li dl dd blockquote pre h2 img math'.split(' ') },
  allowStyles: { allowStyles },
  anchors: { anchors: true, baseUrl: 'https://example.org/a' },
  ids: { allowAttributes: ['id'] },
  embeds: { embeds: true },
  keepHidden: { keepHidden: true },
  unwrapLayout: { unwrapLayout: true },
  all: ALL,
  'all, narrowed': { ...ALL, onlyElements: 'p a span strong table tbody tr td ol li'.split(' ') },
};
