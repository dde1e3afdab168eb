import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FLAGS } from '../../dist/cli/flags/common-flags.js';
import { success } from '../support/command.js';
import { sampleFolder } from '../support/command-samples.js';

const { tagmend } = sampleFolder();

describe('about itself', () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

  test('--version is that of the package', () => {
    expect(tagmend(['--version'])).toEqual(success(`${JSON.parse(read('../../package.json')).version}\n`));
  });

  test('--help and the manual name every flag', () => {
    const help = tagmend(['--help']);
    expect(help).toEqual(success(expect.stringContaining('tagmend tree [flags] [files]')));
    for (const { name } of FLAGS) {
      expect(help.stdout).toContain(`--${name}`);
      expect(read('../../docs/command.md')).toContain(`\`--${name}`);
    }
  });
});
