// The flags for the cleaner's rules.

import type { CleanRules } from '../../index.js';
import { CommandError } from '../errors.js';
import type { Flag } from './flag.js';
import { elementNames } from './values.js';

function ruleFlag(flag: Omit<Flag, 'apply'>, change: (value: string, rules: CleanRules) => CleanRules): Flag {
  return {
    ...flag,
    apply: (settings, value) => {
      settings.cleanRules = { ...settings.cleanRules, ...change(value, settings.cleanRules ?? {}) };
    },
  };
}

function itemsOf(list: string): string[] {
  return list.trim().split(/[\s,]+/);
}

function withAttributes(list: string, { allowAttributes }: CleanRules): CleanRules {
  const lists = new Map<string, readonly string[]>(Object.entries(allowAttributes ?? {}));
  for (const item of itemsOf(list)) {
    const [, element = '*', name] = /^(?:([^=]+)=)?([^=]+)$/.exec(item) ?? [];
    if (name === undefined) throw new CommandError(`--allow-attributes takes names, as in id,a=target, not '${list}'`);
    lists.set(element, [...(lists.get(element) ?? []), name]);
  }
  return { allowAttributes: Object.fromEntries(lists) };
}

export const CLEAN_FLAGS: readonly Flag[] = [
  ruleFlag(
    { name: 'base-url', value: 'address', summary: "resolve addresses against this (default: a fetched page's own)" },
    (baseUrl) => ({ baseUrl }),
  ),
  ruleFlag(
    { name: 'schemes', value: 'schemes', summary: 'allow only these (default: http,https,mailto,tel)' },
    (list, { schemes = [] }) => ({ schemes: [...schemes, ...itemsOf(list)] }),
  ),
  ruleFlag({ name: 'no-images', summary: 'drop images' }, () => ({ images: false })),
  ruleFlag({ name: 'keep-hidden', summary: 'keep hidden elements' }, () => ({ keepHidden: true })),
  ruleFlag(
    { name: 'allow-elements', value: 'elements', summary: 'keep these elements too' },
    (list, { allowElements = [] }) => ({
      allowElements: [...allowElements, ...elementNames('allow-elements', list, 'span,div')],
    }),
  ),
  ruleFlag(
    { name: 'allow-attributes', value: 'names', summary: 'keep these attributes too: id,data-*,a=target' },
    withAttributes,
  ),
  ruleFlag(
    { name: 'only-elements', value: 'elements', summary: 'keep only these of the usual elements' },
    (list, { onlyElements = [] }) => ({
      onlyElements: [...onlyElements, ...elementNames('only-elements', list, 'p,a')],
    }),
  ),
  ruleFlag(
    { name: 'allow-styles', value: 'properties', summary: 'keep these CSS properties: color,text-align' },
    (list, { allowStyles = [] }) => ({ allowStyles: [...allowStyles, ...itemsOf(list)] }),
  ),
  ruleFlag({ name: 'anchors', summary: 'keep link targets and the links to them' }, () => ({ anchors: true })),
  ruleFlag(
    { name: 'embeds', optionalValue: 'hosts', summary: 'leave a link for each frame, or for those from these hosts' },
    (list, { embeds }) => ({ embeds: list === '' || embeds === true || [...(embeds || []), ...itemsOf(list)] }),
  ),
  ruleFlag({ name: 'unwrap-layout', summary: 'unwrap tables that only lay out' }, () => ({ unwrapLayout: true })),
];
