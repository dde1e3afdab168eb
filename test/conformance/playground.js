// The playground in Chromium, opened from its file as a user would.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { bundle } from '../support/bundle.js';
import { launchBrowser } from '../support/chromium.js';
import { readDataFolder } from '../support/data.js';
import { treeLines, treeOfCall } from '../support/playground-tree.js';

const ROOT = new URL('../../', import.meta.url);
const ADDRESS = new URL('dist/playground.html', ROOT).href;
const VIEWS = ['balanced', 'tree', 'cleaned', 'main', 'markdown', 'text'];

/** Holds the files that are dropped. */
let folder;
let fileCount = 0;

const settled = (page) => page.waitForSelector('#result[aria-busy=false]');
const textOf = (page, selector) => page.locator(selector).textContent();
const selection = (page) => page.$eval('#input', (area) => area.value.slice(area.selectionStart, area.selectionEnd));
const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

async function enter(page, input) {
  await page.fill('#input', input);
  await settled(page);
}

async function open(page, view) {
  await page.click(`#${view}`);
  await settled(page);
}

async function copied(page, button) {
  await page.click(button);
  await page.waitForSelector(`${button}:text("Copied")`);
  return page.evaluate(() => navigator.clipboard.readText());
}

async function paste(page, flavours) {
  await page.evaluate((all) => {
    const blobs = Object.entries(all).map(([type, text]) => [type, new Blob([text], { type })]);
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }, flavours);
  await page.fill('#input', '');
  await page.keyboard.press('ControlOrMeta+V');
  await page.waitForFunction(() => document.getElementById('input').value !== '');
  await settled(page);
}

/** Drops a file through the browser's own handling of drags. */
async function drop(page, bytes, selector = '#input') {
  const file = join(folder, `${++fileCount}.html`);
  writeFileSync(file, bytes);
  const box = await page.locator(selector).boundingBox();
  const place = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      ...place,
      data: { items: [], files: [file], dragOperationsMask: 1 },
    });
  await page.waitForSelector(`#input-note:text("${fileCount}.html was read")`);
  await settled(page);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settled(page);
  return page.inputValue('#input');
}

const drawn = (page) => page.$eval('#drawing', (frame) => frame.contentDocument.body.innerHTML);
const played = (page) => page.waitForSelector('#play:text("Play again")');

/** Runs the copied code here in Node. */
async function evaluate(code) {
  const resolved = code.replace(/'(tagmend[\w/]*)'/, (_, entry) => `'${import.meta.resolve(entry)}'`);
  return (await import(`data:text/javascript,${encodeURIComponent(`${resolved}export default result;`)}`)).default;
}

const CASES = {
  async 'it follows the keys, and marks the repairs'(page) {
    await enter(page, '');
    await page.keyboard.type('<table>a</i>');
    await settled(page);
    assert.equal(await textOf(page, '#output'), 'a</i><table></table>');
    const marks = await Promise.all(['mark', 'del', 'ins'].map((name) => textOf(page, `#output ${name}`)));
    assert.deepEqual(marks, ['a', '</i>', '</table>']);
  },

  async 'a chosen repair is shown in the input, by keyboard alone'(page) {
    await enter(page, `</u>${'line\n'.repeat(300)}</i>`);
    await page.$eval('#input', (area) => area.scrollTo(0, 0));
    await page.focus('#copy-result');
    for (const key of ['Tab', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    assert.deepEqual([await focused(page), await selection(page)], ['input', '</i>']);
    assert.ok(await page.$eval('#input', (area) => area.scrollTop > area.scrollHeight / 2));
    await page.keyboard.press('Escape');
    assert.match(await focused(page), /^301:1/);
    await page.focus('#balanced');
    await page.keyboard.press('ArrowRight');
    await settled(page);
    assert.match(await textOf(page, '#output'), /^"line\\n/);
  },

  async 'a chosen repair selects its own markup'(page) {
    await enter(page, 'a < b <p title="a>b" title=c>d</p>');
    const selections = [];
    for (const button of await page.locator('#repairs button').all()) {
      await button.click();
      selections.push(await selection(page));
    }
    assert.deepEqual(selections, ['<', '<p title="a>b" title=c>']);
  },

  async 'the tree has what came late, and what was copied'(page) {
    await open(page, 'tree');
    await enter(page, '<html><div>banner</div><body class="home"><select><button><selectedcontent></button><option>a');
    assert.match(await textOf(page, '#output'), /<body class="home">.*<selectedcontent>\n +"a"/s);
  },

  async 'each example gives, in each view, what its copied call gives'(page) {
    for (const title of (await page.locator('#example option').allTextContents()).slice(1)) {
      await page.selectOption('#example', title);
      await page.focus('#input');
      await page.keyboard.insertText(`\`\${a}\\`);
      for (const view of VIEWS) {
        await open(page, view);
        const result = await evaluate(await copied(page, '#copy-call'));
        const shown = await copied(page, '#copy-result');
        if (view === 'tree') assert.deepEqual(...treeLines(shown, result), title);
        else assert.equal(shown, result.html ?? result, `${title}, ${view}`);
      }
    }
  },

  async 'a rich paste gives its HTML, and markup from an editor stays as it is'(page) {
    await paste(page, { 'text/html': '<b>Oak</b>', 'text/plain': 'Oak' });
    assert.match(await page.inputValue('#input'), /<b[ >].*Oak<\/b>/);
    await paste(page, { 'text/html': '<p>Use <code>&lt;b&gt;</code></p>', 'text/plain': 'Use <b>' });
    assert.match(await page.inputValue('#input'), /<code/);
    await page.click('#other-paste');
    assert.equal(await page.inputValue('#input'), 'Use <b>');
    for (const [plain, html] of [
      ['<li>a', '<span>&lt;li&gt;a</span>'],
      ['Hello <b>world', '<div>Hello <span style="color: #800000">&lt;b&gt;</span>world</div>'],
      [
        'a < b',
        '<div style="font-family: Consolas, monospace; white-space: pre"><div><span>a &lt; b</span></div></div>',
      ],
      ['Oak', '<div style="color: #080808"><pre style="font-family: JetBrains Mono">Oak</pre></div>'],
      ['a &amp b<p>c', '<p style="font: 12px Menlo">a &amp;amp b<span style="color: red">&lt;p&gt;</span>c</p>'],
    ]) {
      await paste(page, { 'text/html': html, 'text/plain': plain });
      assert.equal(await page.inputValue('#input'), plain);
    }
  },

  async 'a dropped file is read in its own encoding'(page) {
    const files = [
      [Buffer.from('<meta charset=koi8-r>\xf6\xd5\xcb &amp', 'latin1'), '<meta charset=koi8-r>Жук &amp'],
      [Buffer.from('<meta charset=shift_jis>\x93\xfa', 'latin1'), '<meta charset=shift_jis>日'],
      [Buffer.from('\uFEFF<p>é', 'utf16le'), '<p>é'],
      [Buffer.from('<p>caf\xe9', 'latin1'), '<p>café'],
    ];
    for (const [bytes, text] of files) {
      await drop(page, bytes);
      assert.equal(await page.inputValue('#input'), text);
    }
    await page.selectOption('#encoding', 'windows-1251');
    await page.waitForSelector('#input-note:text("as chosen")');
    assert.equal(await page.inputValue('#input'), '<p>cafй');
    await drop(page, Buffer.from('Жук', 'utf16le'));
    for (const [encoding, text] of [
      ['ibm866', '\x16\x04C\x04:\x04'],
      ['utf-16le', 'Жук'],
    ]) {
      await page.selectOption('#encoding', encoding);
      await page.waitForSelector(`#input-note:text("${encoding}, as chosen")`);
      assert.equal(await page.inputValue('#input'), text);
    }
  },

  async "an example's options go with its input"(page) {
    await page.selectOption('#example', 'Cells headed for a row');
    await paste(page, { 'text/plain': '<td>a' });
    assert.match(await textOf(page, '#output'), /^<table>/);
  },

  async 'a file that is dropped on a drawn result goes to the input'(page) {
    const html = '<p>Oak<script>document.title = "ran"</script><img src=a.png>';
    for (const view of ['cleaned', 'main', 'live']) {
      await open(page, view);
      await drop(page, html + view, '#drawing');
      assert.equal(await page.inputValue('#input'), html + view);
      assert.deepEqual(
        page
          .context()
          .pages()
          .flatMap((each) => each.frames().map((frame) => frame.url())),
        [ADDRESS, 'about:srcdoc'],
      );
    }
  },

  async "a file's result declares UTF-8, and can keep its line ends"(page) {
    await drop(page, Buffer.from('<meta charset=windows-1251>\r\n<p>\xc6\xf3\xea\n</i>\r\n', 'latin1'));
    assert.match(await copied(page, '#copy-result'), /^<meta charset="utf-8">\n<p>Жук/);
    await page.check('[name=preserve]');
    await settled(page);
    await page.click('#repairs button:has-text("</i>")');
    assert.equal(await selection(page), '</i>');
    await press(page, 'x', 'Enter');
    const result = await copied(page, '#copy-result');
    assert.match(result, /^<meta charset="?utf-8"?>\r\n<p>Жук\nx\r\n\r\n/);
    assert.equal(await evaluate(await copied(page, '#copy-call')), result);
  },

  async 'undo brings back what an example, a paste or a file replaced'(page) {
    const [UNDO, REDO] = ['ControlOrMeta+z', 'ControlOrMeta+Shift+z'];
    await enter(page, '');
    await page.keyboard.type('<b>mine');
    await page.check('[name=rescue]');
    await page.focus('#example');
    await press(page, 'ArrowDown', 'ArrowDown', 'ArrowDown');
    assert.deepEqual([await press(page, UNDO), await page.isChecked('[name=rescue]')], ['<b>mine', true]);
    assert.equal(await press(page, REDO), '<td>Oak<td>12 m');
    await page.click('#undo');
    const large = 'oak '.repeat(5000);
    await page.evaluate((text) => navigator.clipboard.writeText(text), large);
    assert.equal(await press(page, 'ControlOrMeta+a', 'ControlOrMeta+v'), large);
    await drop(page, '<i>');
    assert.deepEqual(
      [await press(page, UNDO), await press(page, UNDO), await press(page, UNDO)],
      [large, '<b>mine', ''],
    );
  },

  async 'each switch shows what is in force'(page) {
    const ticked = () => page.$$eval('#options :checked[name]', (boxes) => boxes.map(({ name }) => name));
    await enter(page, '<html><title>a<p>b');
    await page.check('[name=preserve]');
    assert.deepEqual(await ticked(), ['preserve']);
    await open(page, 'cleaned');
    assert.deepEqual([await ticked(), await drawn(page)], [['synthesizeParents', 'rescue'], '<p>b</p>']);
    await page.uncheck('[name=rescue]');
    await settled(page);
    assert.match(await textOf(page, '#call'), /rescue: false/);
    assert.equal(await drawn(page), '');
  },

  async 'the live view plays the input, pauses, and ends as its call does'(page) {
    await enter(page, `<table><td>${'oak '.repeat(30)}</td>ash</table><b>elm<p>yew</b>`);
    await page.focus('#text');
    await press(page, 'ArrowRight');
    await press(page, 'Tab', 'Tab');
    assert.equal(await focused(page), 'play');
    await page.frameLocator('#drawing').getByText('oak').waitFor();
    await press(page, 'Enter');
    const start = await drawn(page);
    assert.match(start, /^<table><tbody><tr><td>oak/);
    await page.waitForTimeout(200);
    assert.equal(await drawn(page), start);
    await press(page, 'Enter');
    await played(page);
    const result = await copied(page, '#copy-result');
    assert.match(result, /^ash<table>.*<b>elm<\/b><p><b>yew<\/b><\/p>$/);
    assert.equal(await drawn(page), result);
    const { code } = await bundle(await copied(page, '#copy-call'));
    const blank = await page.context().newPage();
    assert.equal(await blank.evaluate(`(async () => { ${code}; return document.body.innerHTML; })()`), result);
    await blank.close();
  },

  async 'nothing typed runs or loads'(page) {
    const seen = [];
    for (const type of ['request', 'dialog', 'popup', 'console']) page.on(type, () => seen.push(type));
    const address = 'https://nowhere.invalid/a';
    await enter(
      page,
      `<script>alert(1)</script><img src=${address} onerror=alert(2)><a href=${address}>link</a><iframe src=${address}></iframe>
      <link rel=stylesheet href=${address}><video src=${address} poster=${address}></video></textarea></pre><svg onload=alert(3)>`,
    );
    for (const view of VIEWS) await open(page, view);
    for (const view of ['cleaned', 'live']) {
      await open(page, view);
      if (view === 'live') await played(page);
      await page.frameLocator('#drawing').getByText('link').click();
      assert.doesNotMatch(await drawn(page), /(?:href|src|poster|onerror|onload)=|<script/);
    }
    assert.deepEqual([seen, page.frames().map((frame) => frame.url())], [[], [ADDRESS, 'about:srcdoc']]);
  },

  async 'a bad option is named, and the page goes on'(page) {
    await page.fill('[name=context]', '1');
    await settled(page);
    assert.match(await textOf(page, '#error'), /context/);
    await page.fill('[name=context]', 'ul');
    await enter(page, '<li>a');
    assert.equal(await textOf(page, '#output'), '<li>a</li>');
  },

  async 'of a large page, the start is laid out and all is copied'(page) {
    const input = '<p>Oak <b>and</i> ash\n'.repeat(48_000);
    await paste(page, { 'text/plain': input });
    for (const view of [...VIEWS, 'live'].toReversed()) {
      await open(page, view);
      assert.ok((await page.locator('*').count()) < 10_000, view);
    }
    assert.match(await textOf(page, '#repair-count'), /^[\d,]{6,} errors/);
    const { length } = await textOf(page, '#output');
    await page.click('#more');
    await settled(page);
    assert.ok((await textOf(page, '#output')).length > length);
    assert.ok((await copied(page, '#copy-result')).length > input.length);
  },

  async 'it fits a narrow screen, and follows the colour scheme'(page) {
    await page.setViewportSize({ width: 320, height: 600 });
    for (const view of [...VIEWS, 'live']) {
      await open(page, view);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), view);
    }
    const background = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    assert.notEqual(await background(), light);
  },
};

async function* treesOfPages() {
  const { code } = await bundle("export { resultFor } from './packages/playground/src/worker/views.ts'");
  const { resultFor } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const request = { view: 'tree', choices: { as: '', context: '', baseUrl: '' }, portions: { result: 1, repairs: 1 } };
  for (const { name, text } of readDataFolder('pages', '.html')) {
    const result = resultFor({ ...request, input: text });
    const isSame = isDeepStrictEqual(...treeLines(result.text, treeOfCall(text, result)));
    yield { name: `the tree of ${name}`, failure: isSame ? undefined : 'It is not that of the call.' };
  }
}

export async function* playground() {
  yield* treesOfPages();
  execFileSync(process.execPath, [fileURLToPath(new URL('packages/playground/build.js', ROOT))]);
  const browser = await launchBrowser();
  folder = mkdtempSync(join(tmpdir(), 'tagmend-'));
  try {
    const context = await browser.newContext({ offline: true, permissions: ['clipboard-read', 'clipboard-write'] });
    for (const [name, run] of Object.entries(CASES)) {
      const page = await context.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(ADDRESS);
      await settled(page);
      await run(page).catch((error) => errors.push(error));
      await page.close();
      yield { name, failure: errors[0]?.stack };
    }
  } finally {
    rmSync(folder, { recursive: true });
    await browser.close();
  }
}
