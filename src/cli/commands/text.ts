import { policyOf } from '../../content/allow-list/policy.js';
import { UrlResolver } from '../../content/allow-list/urls.js';
import type { TextRules } from '../../content/text/text-writer.js';
import { TEXT_PARSING, textPipeline, textSteps } from '../../content/text/to-text.js';
import { clean, editAttributes, type Filter, type Options, type Source, toText } from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { outputOf } from '../../pipeline/writing.js';
import type { Flag } from '../flags/flag.js';
import type { Command, Job } from './command.js';
import { asField, CRAWL_FLAGS, cleaningRules, cleaningSettings, MAIN_FLAGS, writeMainContent } from './content.js';

function ruleFlag(name: string, rule: keyof TextRules, summary: string): Flag {
  return {
    name,
    summary,
    apply: (settings) => {
      settings.textRules = { ...settings.textRules, [rule]: true };
    },
  };
}

export const TEXT: Command = {
  summary: 'write the readable text',
  flags: [
    ...MAIN_FLAGS,
    ruleFlag('markers', 'markers', 'start items with numbers or bullets, and quotes with >'),
    ruleFlag('links', 'links', "put each link's address after its text"),
    ruleFlag('alt', 'alt', 'put descriptions in the place of images'),
    ruleFlag('keep-hidden', 'keepHidden', 'keep hidden elements'),
    ...CRAWL_FLAGS,
  ],
  unusedFlags: ['preserve', 'xml'],
  examples: ['text page.html.gz', 'text --out-dir texts pages'],
  takesXhtml: 'as-html',
  tryOptions: ({ options, onlyMain }) => (onlyMain ? clean : toText)('', options),
  usesThreads: true,
  run: textOf,
  fieldsOf: asField('text', textOf),
  readsCrawls: true,
  suffix: '.txt',
};

/** The text's writer shows a link's address as it was written. */
function resolveLinks(baseUrl: string): Filter {
  const urls = new UrlResolver(policyOf({ baseUrl }), () => null);
  return editAttributes((name, value, element) => {
    if (name !== 'href') return value;
    if (element.name === 'base') urls.takeBase(element.attribs);
    return element.name !== 'a' || /^\s*(?:#|$)/.test(value) ? value : (urls.absolute(value) ?? value);
  });
}

function textOf(source: Source, options: Options, job: Job): AsyncIterable<string> {
  const rules = job.settings.textRules ?? {};
  if (job.settings.onlyMain) {
    const settings = cleaningSettings(source, options);
    const { writer, firstStep } = textSteps(rules, settings);
    return writeMainContent(job, source, settings, { ...cleaningRules(job), keepHidden: rules.keepHidden }, writer, {
      firstStep,
    });
  }
  const caller = { isStream: true, onlyWarns: true, rescues: true };
  const { address } = job.input;
  const resolving = rules.links && job.settings.readsLines && address !== undefined ? [resolveLinks(address)] : [];
  const filters = [...(options.filters ?? []), ...resolving];
  const settings = settingsFor(source, resolveOptions({ ...TEXT_PARSING, ...options, filters }, caller));
  const { pipeline, writer } = textPipeline(rules, settings);
  return pull(source, pipeline, settings.signal, () => outputOf(writer));
}
