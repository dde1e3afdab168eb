import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../dist/cli/arguments.js';
import { SUBCOMMANDS } from '../../dist/cli/commands/registry.js';
import { FLAGS } from '../../dist/cli/flags/common-flags.js';
import { helpText } from '../../dist/cli/help.js';
import { success } from '../support/command.js';
import { sampleFolder } from '../support/command-samples.js';

const { tagmend } = sampleFolder();

describe('about itself', () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

  test('--version is that of the package', async () => {
    expect(await tagmend(['--version'])).toEqual(success(`${JSON.parse(read('../../package.json')).version}\n`));
  });

  const helpFor = (...args: string[]) => {
    const { command, settings } = parseArguments(args);
    return settings.show === 'help' ? helpText(command) : null;
  };

  test('help is a command too', () => {
    expect(helpFor('help')).toContain('tagmend help [command]');
    expect(helpFor('help', 'check')).toBe(helpFor('check', '--help'));
    expect(helpFor('--', 'help')).toBe(null);
  });

  test("a command's help has its own flags first, and none that it refuses", () => {
    const flags = helpFor('clean', '-h').match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
    expect(flags.slice(0, 17).join(' ')).toBe(
      '--main --content --comments --base-url --schemes --no-images --keep-hidden --allow-elements --allow-attributes --only-elements --allow-styles --anchors --embeds --unwrap-layout --jsonl --jobs --out-dir',
    );
    expect(flags.filter((flag) => ['--xml', '--write', '--json', '--max-depth'].includes(flag))).toEqual([
      '--max-depth',
    ]);
  });

  test('--help and the manual name every flag', async () => {
    const help = await tagmend(['--help']);
    expect(help).toEqual(success(expect.stringContaining('tagmend tree [flags] [files]')));
    for (const { name } of FLAGS) {
      expect(help.stdout).toContain(`--${name}`);
      expect(read('../../docs/reference/command.md')).toContain(`\`--${name}`);
    }
  });

  test.each([...SUBCOMMANDS.keys()])('the manual names every flag of %s', (command) => {
    const manual = read('../../docs/reference/command.md');
    const flags = helpFor(command, '-h').match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
    expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(manual))).toEqual([]);
  });
});
