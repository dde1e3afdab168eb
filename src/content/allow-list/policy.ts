import { asciiLowerCase } from '../../html/characters.js';
import { namesIn } from '../../html/name-sets.js';
import { anElementName } from '../../model/options/context.js';
import { aBoolean, aFunction, listOf, must, type Validator, wrongValue } from '../../model/options/validators.js';
import { type AllowedAttributes, attributesExcept, attributeTestOf, matching, safe } from '../support/allowed-names.js';
import { ACTIVE, DROPPED, NEVER_KEPT } from '../support/vocabulary.js';
import { entriesWith } from './element-entries.js';
import type { UrlHook } from './urls.js';

/** What widens or narrows the cleaner. None of it lets script through: what would is a `TypeError`. */
export interface CleanRules {
  /** The page's own URL, against which the others are resolved. Without it or a `<base>`, they stay relative. */
  baseUrl?: string | URL;
  /** Default: http, https, mailto and tel. `'data'` allows raster images, audio and video, and nothing else. */
  schemes?: readonly string[];
  /** Is given each URL once it is resolved and allowed. What it returns is checked again; null drops it. */
  rewriteUrl?: UrlHook;
  /** `false` drops images. Default: `true`. */
  images?: boolean;
  /** `true` keeps what is hidden by `hidden` or its own `style`. */
  keepHidden?: boolean;
  /** Keeps only these of the usual elements. The others leave their text. */
  onlyElements?: readonly string[];
  /** CSS properties to keep in `style`. A value that could load or run anything is dropped. */
  allowStyles?: readonly string[];
  /** `true` keeps link targets and the links to them, under the prefix `user-content-`. */
  anchors?: boolean;
  /** Leaves a link for each visible `iframe`: for all, or for those from these hosts and their subdomains. */
  embeds?: boolean | readonly string[];
  /** `true` unwraps the tables that only lay out, as in mail. */
  unwrapLayout?: boolean;
  /** More elements to keep. */
  allowElements?: readonly string[];
  /** More attributes to keep: a list for all elements, or lists by element, with `'*'` for all. `data-*` is a prefix. */
  allowAttributes?: AllowedAttributes;
}

export type CleanPolicy = Readonly<ReturnType<typeof policyOf>>;

const DEFAULT_SCHEMES = /* @__PURE__ */ namesIn('http https mailto tel');

const someHosts = listOf(
  must(
    'a host such as "example.org"',
    (value) => typeof value === 'string' && /^[^\s/:?#@*\\]+$/.test(value) && URL.canParse(`https://${value}`),
  ),
);

export const CLEAN_VALIDATORS: Readonly<Record<keyof CleanRules, Validator>> = {
  baseUrl: must(
    'an absolute URL',
    (value) => (typeof value === 'string' || value instanceof URL) && URL.canParse('a', String(value)),
  ),
  schemes: listOf(
    safe(matching('a scheme such as "https"', /^[a-z][a-z\d+.-]*$/i), (scheme) => scheme.endsWith('script')),
  ),
  rewriteUrl: aFunction,
  images: aBoolean,
  keepHidden: aBoolean,
  onlyElements: listOf(safe(anElementName, (name) => ACTIVE.has(name) || (NEVER_KEPT.has(name) && name !== 'math'))),
  allowStyles: listOf(
    safe(matching('a CSS property such as "color"', /^-?[a-z]+(?:-[a-z]+)*$/i), (name) =>
      /^(?:-[a-z]+-)?(?:behavior|binding)$/.test(name),
    ),
  ),
  anchors: aBoolean,
  embeds(value, path) {
    if (Array.isArray(value)) someHosts(value, path);
    else if (typeof value !== 'boolean') throw wrongValue(path, 'true, false or a list of hosts', value);
  },
  unwrapLayout: aBoolean,
  allowElements: listOf(safe(anElementName, (name) => ACTIVE.has(name) || NEVER_KEPT.has(name))),
  allowAttributes: attributesExcept(/^(?:on|srcdoc$)/),
};

export function policyOf(rules: CleanRules, showsNoscript = false) {
  const { baseUrl, schemes, allowElements = [], onlyElements, allowStyles, anchors = false, embeds = false } = rules;
  const allowed = allowElements.map(asciiLowerCase);
  // The allow-list never keeps a frame, but has to see it to leave a link.
  const spared = [...allowed, ...(embeds === false ? [] : ['iframe']), ...(showsNoscript ? ['noscript'] : [])];
  return {
    baseUrl: baseUrl === undefined ? undefined : String(baseUrl),
    schemes: schemes === undefined ? DEFAULT_SCHEMES : new Set(schemes.map(asciiLowerCase)),
    rewriteUrl: rules.rewriteUrl,
    images: rules.images ?? true,
    keepHidden: rules.keepHidden ?? false,
    anchors,
    embeds: typeof embeds === 'boolean' ? embeds : embeds.map((host) => new URL(`https://${host}`).hostname),
    unwrapLayout: rules.unwrapLayout ?? false,
    listedElements: onlyElements === undefined ? null : new Set([...onlyElements.map(asciiLowerCase), ...allowed]),
    styles: allowStyles === undefined ? null : new Set(allowStyles.map(asciiLowerCase)),
    elements: entriesWith(allowed),
    dropped: spared.length === 0 ? DROPPED : new Set([...DROPPED].filter((name) => !spared.includes(name))),
    allowsAttribute: attributeTestOf(rules.allowAttributes, ...(anchors ? ['id'] : [])),
  };
}
