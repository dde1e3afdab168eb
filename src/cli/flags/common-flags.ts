import { DEFAULT_LIMITS } from '../../model/limits.js';
import { CommandError } from '../errors.js';
import type { Flag } from './flag.js';
import { LIMIT_FLAGS } from './limit-flags.js';
import { FILTER_FLAGS, SYNTAX_FLAGS } from './syntax-and-filter-flags.js';
import { elementNames, knownEncoding, limitValue, oneOf } from './values.js';

export const DEFAULT_TIMEOUT = 30;

/** The flags that every command takes. Both parsing and help are made from this table. */
export const FLAGS: readonly Flag[] = [
  {
    name: 'context',
    short: 'c',
    value: 'elements',
    summary: 'where the input is headed, outermost first: table,tbody,tr',
    apply: ({ options }, chain) => {
      options.context = [...(options.context ?? []), ...elementNames('context', chain, 'table,tbody,tr')];
    },
  },
  {
    name: 'as',
    value: 'kind',
    summary: 'document or fragment (default: told from how the input starts)',
    apply: ({ options }, kind) => {
      options.as = oneOf('as', kind, ['document', 'fragment']);
    },
  },
  {
    name: 'synthesize-parents',
    summary: 'give an orphan <td> or <li> its parents (default for fragments)',
    apply: ({ options }) => {
      options.synthesizeParents = true;
    },
  },
  {
    name: 'no-synthesize-parents',
    summary: 'treat orphans as a browser does (default for documents)',
    apply: ({ options }) => {
      options.synthesizeParents = false;
    },
  },
  {
    name: 'scripting',
    summary: 'read <noscript> as text, as a browser with scripts on does',
    apply: ({ options }) => {
      options.scripting = true;
    },
  },
  {
    name: 'contain',
    summary: 'unwrap what would break out of the context when pasted there',
    apply: ({ options }) => {
      options.contain = true;
    },
  },
  ...SYNTAX_FLAGS,
  {
    name: 'html',
    summary: 'read HTML, whatever the name, type or start of the input says',
    apply: (settings) => {
      settings.isHtml = true;
    },
  },
  ...FILTER_FLAGS,
  {
    name: 'encoding',
    value: 'label',
    summary: 'read input in this encoding, unless it has a byte order mark',
    apply: ({ options }, label) => {
      options.encoding = knownEncoding('encoding', label);
    },
  },
  {
    name: 'default-encoding',
    value: 'label',
    summary: 'for undeclared input that is not UTF-8 (default: windows-1252)',
    apply: ({ options }, label) => {
      options.defaultEncoding = knownEncoding('default-encoding', label);
    },
  },
  {
    name: 'out-dir',
    value: 'folder',
    summary: 'write each result to a file of its own in this folder',
    apply: (settings, folder) => {
      if (folder === '') throw new CommandError('--out-dir needs a value: --out-dir <folder>');
      settings.outDir = folder;
    },
  },
  {
    name: 'timeout',
    value: 'seconds',
    summary: `how long a server may stay silent (default: ${DEFAULT_TIMEOUT})`,
    apply: (settings, seconds) => {
      settings.timeout = Number(seconds);
      if (!(settings.timeout > 0))
        throw new CommandError(`--timeout takes a number of seconds above 0, not '${seconds}'`);
    },
  },
  ...LIMIT_FLAGS.map(
    ({ limit, name, least, summary }): Flag => ({
      name,
      value: 'n',
      summary: `${summary} (default: ${DEFAULT_LIMITS[limit]})`,
      apply: ({ options }, value) => {
        options.limits = { ...options.limits, [limit]: limitValue(name, value, least) };
      },
    }),
  ),
  {
    name: 'help',
    short: 'h',
    summary: 'show this help',
    apply: (settings) => {
      settings.show = 'help';
    },
  },
  {
    name: 'version',
    summary: 'show the version',
    apply: (settings) => {
      settings.show = 'version';
    },
  },
];
