import type { ElementRecord } from '../../../model/events.js';
import type { UrlResolver } from '../../allow-list/urls.js';
import { LONGEST_BASE } from '../../support/limits.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { Sources } from './sources.js';
import { firstOf } from './values.js';

/** An address of the web, a path, or a file's name. Templates also leave words such as "undefined". */
const WEB_ADDRESS = /^(?:https?:\/\/[^/]|\/|(?=.*[./])[^:{<]+$)/i;

/** The address that the page gives as its own, as written. */
export function ownAddresses({ page: { declarations }, things }: Sources): string[] {
  return [
    ...declarations.all('link:canonical og:url twitter:url'),
    ...things.flatMap((thing) => declarations.linkedData.textsIn(thing.url, 'url')),
  ].map((url) => url.trim());
}

/** The page's `url` and `image`, which pass the same checks as the links and pictures of its content. */
export function addressesOf(sources: Sources, urls: UrlResolver): { url: string | null; image: string | null } {
  const { recording, declarations } = sources.page;
  for (const base of declarations.bases) urls.takeBase((recording.elementAt(base) as ElementRecord).attribs);
  const own = ownAddresses(sources);
  // Without a base, the page's own address serves as one.
  if (sources.baseUrl === undefined) urls.takeBase({ href: own.find((url) => /^https?:/.test(url)) ?? '' });
  const checked = (written: string, element: string, attribute: string): string | null => {
    if (written.length > LONGEST_BASE || !WEB_ADDRESS.test(written)) return null;
    const url = urls.one(written, htmlElement(element), attribute);
    if (url === null || !/^https?:/i.test(url)) return url;
    return URL.canParse(url) ? new URL(url).href : null;
  };
  const images = [
    ...declarations.all('og:image og:image:secure_url og:image:url twitter:image twitter:image:src'),
    ...sources.things.flatMap((thing) =>
      declarations.linkedData.textsIn(thing.image ?? thing.primaryImageOfPage ?? thing.thumbnailUrl, 'url'),
    ),
    ...declarations.all('link:image_src image thumbnailurl'),
  ];
  return {
    url: firstOf(own, (url) => checked(url, 'a', 'href')),
    image: firstOf(images, (url) => checked(url.trim(), 'img', 'src')),
  };
}
