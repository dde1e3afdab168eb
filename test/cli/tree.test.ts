import { describe, expect, test } from 'vitest';
import { success } from '../support/command.js';
import { sampleFolder } from '../support/command-samples.js';

const { tagmend } = sampleFolder();

const lines = (...all: string[]) => all.map((line) => `${line}\n`).join('');

describe('tree', () => {
  test('marks what was synthesized', async () => {
    expect(await tagmend(['tree'], '<tr><td class=name>Oak</tr>end')).toEqual(
      success(
        lines(
          '<table> (synthesized)',
          '  <tbody> (synthesized)',
          '    <tr>',
          '      <td class="name">',
          '        "Oak"',
          '"end"',
        ),
      ),
    );
  });

  test('shows every kind of node, and attributes that came late', async () => {
    const input = '<!doctype html system "about:legacy-compat"><body id=a><!--c--><?php x?><svg/>a</i>b<body lang=en>';
    expect((await tagmend(['tree'], input)).stdout).toBe(
      lines(
        '<!DOCTYPE html SYSTEM "about:legacy-compat">',
        '<html> (synthesized)',
        '  <head> (synthesized)',
        '  <body id="a" lang="en">',
        '    <!--c-->',
        '    <?php x?>',
        '    <svg> (SVG)',
        '    "ab"',
      ),
    );
  });

  test('shows template blocks', async () => {
    expect((await tagmend(['tree', '--opaque', '{{ }}'], 'a{{\nb}}c')).stdout).toBe(
      lines('"a"', '{{\\nb}} (opaque)', '"c"'),
    );
  });

  test('keeps each node on one line, with control characters escaped', async () => {
    expect((await tagmend(['tree'], '<a\x07 b\x1b="\n">"\\\n<!--\x7f\n-->')).stdout).toBe(
      lines('<a\\x07 b\\x1b="\\n">', '  "\\"\\\\\\n"', '  <!--\\x7f\\n-->'),
    );
  });

  test('takes flags on either side, and names several files', async () => {
    expect((await tagmend(['-c', 'ol', 'tree', 'item.html', '-c', 'div', '-'], 'x')).stdout).toBe(
      lines('==> item.html <==', '<li>', '  "two"', '==> standard input <==', '"x"'),
    );
  });

  test('numbers very deep nodes instead of indenting further', async () => {
    const { stdout } = await tagmend(['tree'], `${'<div>'.repeat(100)}x`);
    expect(stdout.split('\n').at(-2)).toBe(`${' '.repeat(80)}[100] "x"`);
  });
});
