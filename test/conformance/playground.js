// The playground in Chromium, opened from its file as a user would.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../support/chromium.js';

const ROOT = new URL('../../', import.meta.url);
const ADDRESS = new URL('dist/playground.html', ROOT).href;
const VIEWS = ['balanced', 'tree', 'cleaned', 'main', 'markdown', 'text'];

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

async function drop(page, bytes) {
  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(content)], 'a.html'));
      return transfer;
    },
    [...bytes],
  );
  await enter(page, '');
  await page.dispatchEvent('#input', 'drop', { dataTransfer });
  await page.waitForSelector('#input-note:text("a.html was read")');
}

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

  async 'each example gives, in each view, what its copied call gives'(page) {
    for (const title of (await page.locator('#example option').allTextContents()).slice(1)) {
      await page.selectOption('#example', title);
      await page.focus('#input');
      await page.keyboard.insertText(`\`\${a}\\`);
      for (const view of VIEWS) {
        await open(page, view);
        const result = await evaluate(await copied(page, '#copy-call'));
        const shown = await copied(page, '#copy-result');
        if (view === 'tree') assert.equal(shown.match(/^\S/gm).length, result.children.length, title);
        else assert.equal(shown, result.html ?? result, `${title}, ${view}`);
      }
    }
  },

  async 'a rich paste gives its HTML, and markup from an editor stays as it is'(page) {
    await paste(page, { 'text/html': '<b>Oak</b>', 'text/plain': 'Oak' });
    assert.match(await page.inputValue('#input'), /<b[ >].*Oak<\/b>/);
    await paste(page, { 'text/html': '<span>&lt;li&gt;a</span>', 'text/plain': '<li>a' });
    assert.equal(await page.inputValue('#input'), '<li>a');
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
  },

  async "an example's options go with its input"(page) {
    await page.selectOption('#example', 'Cells headed for a row');
    await paste(page, { 'text/plain': '<td>a' });
    assert.match(await textOf(page, '#output'), /^<table>/);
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
    await open(page, 'cleaned');
    await page.frameLocator('#drawing').getByText('link').click();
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
    for (const view of VIEWS.toReversed()) {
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
    for (const view of VIEWS) {
      await open(page, view);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), view);
    }
    const background = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    assert.notEqual(await background(), light);
  },
};

export async function* playground() {
  execFileSync(process.execPath, [fileURLToPath(new URL('packages/playground/build.js', ROOT))]);
  const browser = await launchBrowser();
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
    await browser.close();
  }
}
