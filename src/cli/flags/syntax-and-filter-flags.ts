// The flags for input that is nearly HTML, and for the filters.

import { readFileSync } from 'node:fs';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import {
  createParser,
  type Doctype,
  type DoctypeOptions,
  dropComments,
  type Filter,
  normalizeAttributes,
  type Options,
  setDoctype,
  stripScriptWrappers,
} from '../../index.js';
import { CommandError, describeFailure } from '../errors.js';
import type { Flag } from './flag.js';
import { elementNames, oneOf } from './values.js';

type Switch = { [Name in keyof Options]-?: boolean extends Options[Name] ? Name : never }[keyof Options];

function switchFlag(name: string, option: Switch, summary: string): Flag {
  return { name, summary, apply: ({ options }) => Object.assign(options, { [option]: true }) };
}

function casingFlag(name: string, kinds: readonly ('elements' | 'attributes')[], summary: string): Flag {
  return {
    name,
    value: 'case',
    summary,
    apply: ({ options }, value) => {
      const casing = oneOf(name, value, ['lower', 'upper', 'preserve']);
      for (const kind of kinds) options.names = { ...options.names, [kind]: casing };
    },
  };
}

function filterFlag(name: string, summary: string, create: (value: string) => Filter): Flag {
  return {
    name,
    summary,
    apply: ({ options }, value) => {
      options.filters = [...(options.filters ?? []), create(value)];
    },
  };
}

function doctypeFlag(name: string, override: boolean, summary: string): Flag {
  const create = (markup: string): Filter => setDoctype({ ...(markup !== '' && doctypeIn(name, markup)), override });
  return { ...filterFlag(name, summary, create), optionalValue: 'doctype' };
}

export const SYNTAX_FLAGS: readonly Flag[] = [
  {
    name: 'self-closing',
    optionalValue: 'elements',
    summary: 'read <div/> as empty: for all elements, or for these',
    apply: ({ options }, list) => {
      const { selfClosing } = options;
      const names = list === '' ? null : elementNames('self-closing', list, 'div,script');
      options.selfClosing = names === null || selfClosing === true || [...(selfClosing || []), ...names];
    },
  },
  casingFlag('names', ['elements', 'attributes'], 'write names in lower or upper case, or preserve it'),
  casingFlag('element-names', ['elements'], 'the same for elements alone'),
  casingFlag('attribute-names', ['attributes'], 'the same for attributes alone'),
  switchFlag('ignore-outside-content', 'ignoreOutsideContent', 'drop what follows </body> or </html>'),
  {
    name: 'elements',
    value: 'rules',
    summary: 'rules for your own elements: JSON, or a file of it',
    apply: ({ options }, rules) => {
      options.elements = { ...options.elements, ...elementRules(rules) };
    },
  },
  switchFlag('keep-text', 'keepText', 'keep as text what only looks like markup: <me@example.org>'),
  switchFlag(
    'rescue',
    'rescue',
    'keep what an unclosed <title> or the like would hide (default for clean, text, markdown, extract)',
  ),
  {
    name: 'no-rescue',
    summary: 'hide it, as a browser does',
    apply: ({ options }) => {
      options.rescue = false;
    },
  },
  switchFlag('cdata', 'cdata', 'read <![CDATA[ sections in HTML as text'),
  switchFlag('partial', 'partial', 'leave out a tag or reference that the input ends in'),
  {
    name: 'opaque',
    value: 'delimiters',
    summary: "pass template blocks through untouched: '{{ }}'",
    apply: ({ options }, pairs) => {
      options.opaque = [...(options.opaque ?? []), ...delimiters(pairs)];
    },
  },
  switchFlag('preserve', 'preserve', 'write all that needs no repair as it was typed'),
  switchFlag('xml', 'xml', 'read lenient XML, and write well-formed XML'),
];

export const FILTER_FLAGS: readonly Flag[] = [
  filterFlag('drop-comments', 'leave out comments', dropComments),
  doctypeFlag('insert-doctype', false, 'give a document that has none <!DOCTYPE html>, or this one'),
  doctypeFlag('override-doctype', true, 'the same for every document'),
  filterFlag('strip-script-wrappers', 'strip <!-- --> and CDATA marks from scripts and styles', stripScriptWrappers),
  filterFlag('normalize-attributes', 'trim attribute values and collapse their white space', normalizeAttributes),
];

function delimiters(pairs: string): [string, string][] {
  const words = pairs.trim().split(/\s/.test(pairs.trim()) ? /\s+/ : ',');
  if (words.length % 2 !== 0 || words.includes('')) {
    throw new CommandError(`--opaque takes an opening and a closing delimiter, as in '{{ }}', not '${pairs}'`);
  }
  return words.flatMap((word, index): [string, string][] => (index % 2 ? [[words[index - 1] as string, word]] : []));
}

/** The library checks the rules themselves. */
function elementRules(value: string): Options['elements'] {
  const isInline = /^\s*[{[]/.test(value);
  const subject = isInline ? '--elements' : `--elements ${value}`;
  let rules: unknown;
  try {
    rules = JSON.parse(isInline ? value : readOnce(value));
  } catch (error) {
    const reason = error instanceof SyntaxError ? `not valid JSON (${error.message})` : describeFailure(error);
    throw new CommandError(`${subject}: ${reason}`);
  }
  if (typeof rules === 'object' && rules !== null && !Array.isArray(rules)) return rules as Options['elements'];
  throw new CommandError(`${subject}: the rules must be an object, as in {"icon":{"void":true}}`);
}

/** Threads get the text from the main thread, since a pipe cannot be read again. */
function readOnce(path: string): string {
  const key = `tagmend ${path}`;
  const text = (getEnvironmentData(key) as string | undefined) ?? new TextDecoder().decode(readFileSync(path));
  setEnvironmentData(key, text);
  return text;
}

function doctypeIn(flag: string, value: string): DoctypeOptions {
  const markup = value.startsWith('<') ? value : `<!DOCTYPE ${value}>`;
  const found: Doctype[] = [];
  let isFaulty = markup.indexOf('>') !== markup.length - 1;
  const onRepair: Options['onRepair'] = ({ level }) => {
    isFaulty ||= level === 'error';
  };
  createParser({ doctype: (doctype) => found.push(doctype) }, { onRepair }).end(markup);
  const [doctype] = found;
  if (!isFaulty && doctype?.name) return { name: doctype.name, publicId: doctype.publicId, systemId: doctype.systemId };
  throw new CommandError(`--${flag} takes a doctype, as in '<!DOCTYPE html>', not '${value}'`);
}
