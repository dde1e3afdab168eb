import { statSync } from 'node:fs';
import { type Document, type Element, isDocument, isTag } from 'domhandler';
import { FileChangedError, follow } from '../../api/node/index.js';
import { chain } from '../../filters/chain.js';
import { matcherOf } from '../../filters/element-match.js';
import { DECLARE_UTF8 } from '../../html/charset.js';
import {
  type Filter,
  type Options,
  parseEach,
  type RecordOptions,
  type Repair,
  type Source,
  selector,
} from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Writer } from '../../output/markup/html-writer.js';
import { createWriter } from '../../output/markup/writers.js';
import { walk } from '../../trees/walk.js';
import { CommandError } from '../errors.js';
import type { Flag, FlagSettings } from '../flags/flag.js';
import { isAddress } from '../io/address-source.js';
import { inputName, STANDARD_INPUT } from '../io/input.js';
import { jsonLine } from '../io/json-line.js';
import { report } from '../io/messages.js';
import type { Command, Job } from './command.js';

interface SplitSettings extends FlagSettings {
  records?: Pick<RecordOptions, 'match' | 'each' | 'delimiter'>;
  follows?: boolean;
  keepsOpen?: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { '0': '\0', n: '\n', r: '\r', t: '\t', f: '\f', '\\': '\\' };
const INPUT_INFO = { declareUtf8: DECLARE_UTF8, startsWithBom: false };

const FLAGS: readonly Flag[] = [
  {
    name: 'match',
    value: 'name',
    summary: 'each element of this name or selector (default: the top-level ones)',
    apply: (settings: SplitSettings, match) => {
      try {
        matcherOf(match, 'It');
      } catch (error) {
        throw new CommandError(`--match: ${(error as Error).message}`);
      }
      setMatch(settings, match);
    },
  },
  {
    name: 'select',
    value: 'css',
    summary: 'each element that a CSS selector matches as it opens',
    apply: (settings: SplitSettings, css) => {
      let match: RecordOptions['match'];
      try {
        match = selector(css);
      } catch (error) {
        throw new CommandError(`--select: ${(error as Error).message}`);
      }
      setMatch(settings, match);
    },
  },
  {
    name: 'each',
    value: 'kind',
    summary: 'element or document: what the input is a series of',
    apply: (settings: SplitSettings, each) => {
      if (each !== 'element' && each !== 'document')
        throw new CommandError(`--each takes element or document, not '${each}'`);
      settings.records = { ...settings.records, each };
    },
  },
  {
    name: 'delimiter',
    value: 'bytes',
    summary: 'what stands between documents, such as \\0, \\n or \\x1e',
    apply: (settings: SplitSettings, written) => {
      settings.records = { ...settings.records, delimiter: delimiterBytes(written) };
    },
  },
  {
    name: 'follow',
    short: 'f',
    summary: 'read a growing file until its outermost element closes',
    apply: (settings: SplitSettings) => {
      settings.follows = true;
    },
  },
  {
    name: 'keep-open',
    summary: 'as --follow, but never stop: for a file that has no root',
    apply: (settings: SplitSettings) => {
      settings.follows = settings.keepsOpen = true;
    },
  },
];

export const SPLIT: Command = {
  summary: 'print records as JSON Lines',
  flags: FLAGS,
  unusedFlags: ['preserve'],
  examples: [
    'split --match tr table.html',
    "split --select 'table.prices > tbody > tr' page.html",
    'split --xml --match item feed.xml',
  ],
  run: split,
  suffix: '.jsonl',
};

function setMatch(settings: SplitSettings, match: RecordOptions['match']): void {
  const earlier = settings.records?.match;
  if (earlier !== undefined && typeof earlier !== typeof match)
    throw new CommandError('give --match or --select, not both');
  settings.records = { ...settings.records, match };
}

function delimiterBytes(written: string): Uint8Array {
  if (written === '') throw new CommandError('--delimiter needs a value: --delimiter <bytes>');
  const bytes = Buffer.from(written).toString('latin1');
  const unescaped = bytes.replace(/\\(x[\da-fA-F]{2}|.?)/gs, (_, code: string) => {
    const character = code.length === 3 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : ESCAPES[code];
    if (character !== undefined) return character;
    throw new CommandError(
      `--delimiter knows the escapes \\0 \\n \\r \\t \\f \\\\ and \\xHH, not those in '${written}'`,
    );
  });
  return Buffer.from(unescaped, 'latin1');
}

async function* split(
  source: Source,
  options: Options,
  { name, settings, input: { isCompressed } }: Job & { settings: SplitSettings },
): AsyncGenerator<string, void> {
  const { records, follows, keepsOpen } = settings;
  // Standard input, a pipe and a response are read as they grow anyway.
  const isFollowed = follows && name !== inputName(STANDARD_INPUT) && !isAddress(name) && statSync(name).isFile();
  if (isFollowed && isCompressed) throw new CommandError('is compressed, and cannot be followed (leave out --follow)');
  const input = isFollowed ? follow(name, { keepOpen: keepsOpen }) : source;
  // A record is written from its nodes, which have no spelling to preserve.
  const writing = { ...resolveOptions(options, {}), as: 'fragment' as const, context: [] };
  try {
    for await (const record of parseEach(input, { ...options, ...records, onRepair: warner(options, name) })) {
      const writer = createWriter(writing, () => INPUT_INFO);
      for (const piece of jsonLine(fieldsOf(record, writer, writing.xml))) yield piece;
    }
  } catch (error) {
    throw error instanceof FileChangedError
      ? new CommandError(`was ${error.change} while it was being followed`)
      : error;
  }
}

/** Adds a warning, once, of text that is in no record. */
function warner({ onRepair }: Options, name: string): (repair: Repair) => void {
  let hasWarned = false;
  return (repair) => {
    onRepair?.(repair);
    if (repair.code !== 'stray-text' || hasWarned) return;
    hasWarned = true;
    report(`${name}:${repair.line}:${repair.column}: warning: ${repair.message}`);
  };
}

function fieldsOf(record: Element | Document, writer: Writer, isXml: boolean): Record<string, unknown> {
  const root = isDocument(record) ? record.children.find(isTag) : record;
  let text = '';
  const noteText: Filter = (next) => ({
    text(data, location) {
      text += data;
      next.text(data, location);
    },
    opaque(data) {
      text += data;
      next.opaque(data);
    },
  });
  walk([record], chain([noteText], writer), isXml);
  return { name: root?.name ?? null, attribs: root?.attribs ?? {}, text, markup: writer.take() };
}
