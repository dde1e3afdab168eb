import { CLEAN_PARSING, cleaningPipeline } from '../../content/clean/clean.js';
import { type CleanRules, clean, type Options, type Source } from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { outputOf } from '../../pipeline/writing.js';
import { CommandError } from '../errors.js';
import type { Flag } from '../flags/flag.js';
import { elementNames } from '../flags/values.js';
import type { Command, Job } from './command.js';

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

export const CLEAN: Command = {
  summary: 'write the content, tidy and without script',
  flags: [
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
  ],
  unusedFlags: ['as', 'contain', 'elements', 'opaque', 'preserve', 'xml', 'names', 'element-names', 'attribute-names'],
  examples: ['clean --base-url https://example.org/ page.html', 'clean --no-images --out-dir tidy pages'],
  takesXhtml: 'as-html',
  tryOptions: ({ options, cleanRules }) => clean('', { ...options, ...cleanRules }),
  run: cleanSource,
};

/** As in `clean`, the filters of the flags come first, so that they cannot undo the cleaning. */
function cleanSource(source: Source, options: Options, job: Job): AsyncGenerator<string, void> {
  const caller = { isStream: true, writesMarkup: true, onlyWarns: true, rescues: true };
  const settings = settingsFor(source, resolveOptions({ ...CLEAN_PARSING, ...options }, caller));
  const baseUrl = job.input.address;
  const { pipeline, writer } = cleaningPipeline({ baseUrl, ...job.settings.cleanRules }, settings);
  return pull(source, pipeline, settings.signal, () => outputOf(writer));
}
