// Chromium paints generated combinations of the properties that we read, on an element and on its parent. What it paints
// must be in every output, and words that it joins, parts or turns around must be so there too.

import { clean, toText } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { launchBrowser } from '../support/chromium.js';
import { Random } from '../support/random.js';
import { check, expectSame } from './check.js';

const BOX = { width: 200, height: 100 };
const COLUMNS = 10;
const BATCH = 200;
/** A box of one pixel shows fewer of the word than this. */
const LEAST_PIXELS = 40;

const either = (property, values) => values.split('|').map((value) => `${property}:${value}`);
const DISPLAYS = either(
  'display',
  'inline|inline|contents|block|inline-block|flex|inline-flex|grid|flow-root|table|table-cell|list-item|initial|unset|revert|inline flow|block flow|inline flex|inline block|-webkit-box|flex;flex-direction:column',
);
/** A style takes one from each of a few rows. */
const HIDING = [
  DISPLAYS,
  [...DISPLAYS, 'display:inherit'],
  ['width:0;overflow:hidden', 'height:0;overflow:auto', 'max-width:0;overflow:clip', 'max-height:1px;overflow:hidden'],
  ['width:0;overflow:auto', 'height:0;overflow-y:hidden', 'width:0;overflow-x:clip', 'overflow:visible', 'width:90px'],
  [
    'flex:1',
    '-webkit-flex:1',
    'flex:auto',
    'flex:none',
    'flex:0 0 60px',
    'flex-grow:1',
    'flex-basis:50%',
    'flex:0 1 auto',
  ],
  ['min-width:60px', 'min-height:2em', 'min-inline-size:60px', 'padding:20px', 'padding-block:20px', 'aspect-ratio:1'],
  [...either('position', 'absolute|fixed|relative|static'), 'float:left'],
  either(
    'position',
    'absolute;left:-9999px|absolute;top:-9999px|absolute;clip:rect(0,0,0,0)|fixed;clip-path:inset(50%)',
  ),
  either('position:absolute;left:-9999px;right', '-9999px;text-align:center|-9999px;margin:auto;width:60px'),
  ['position:absolute;top:-9999px;bottom:-9999px;margin:auto;height:20px'],
  ['opacity:0', 'opacity:0;transition:none', 'opacity:1', 'transform:scale(0)', 'content-visibility:hidden'],
  [...either('visibility', 'hidden|visible|collapse|initial'), ...either('font-size', '0|16px|1em|initial')],
  ['text-indent:-9999px', 'text-indent:0'],
];
const FLOW = [DISPLAYS, DISPLAYS, DISPLAYS, either('direction', 'rtl|ltr|inherit|up'), ['float:left', 'color:gray']];

function styleFrom(random, rows) {
  return Array.from({ length: random.below(4) }, () => random.pick(random.pick(rows))).join(';');
}

function hidingCase(random) {
  const parent = random.oneIn(3) ? random.pick(DISPLAYS) : styleFrom(random, HIDING);
  const name = random.pick(['div', 'span', 'p']);
  return `<div style="${parent}"><${name} style="${styleFrom(random, HIDING)}">MWM</${name}></div>`;
}

function flowCase(random) {
  const name = random.pick(['div', 'span', 'p', 'section', 'b']);
  const dir = random.oneIn(5) ? ` dir=${random.pick(['ltr', 'rtl'])}` : '';
  const parent = random.oneIn(2) ? '' : random.pick([...DISPLAYS, 'direction:rtl', 'direction:rtl;display:flex']);
  return `<div style="${parent}"><span>one</span><${name}${dir} style="${styleFrom(random, FLOW)}">two</${name}></div>`;
}

/** Runs inside Chromium. Each case gets a box that nothing gets out of. */
function layOut({ cases, box, columns }) {
  const boxStyle = `contain:strict;width:${box.width}px;height:${box.height}px`;
  document.body.style = `margin:0;color:red;font:bold 16px sans-serif;display:grid;grid:auto/repeat(${columns},1fr)`;
  document.body.innerHTML = cases.map((markup) => `<div style="${boxStyle}">${markup}</div>`).join('');
}

/** Runs inside Chromium. How many red pixels each box has. */
async function countPixels({ screenshot, box, columns }) {
  const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(screenshot)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  return Array.from(document.body.children, (_, index) => {
    const [x, y] = [(index % columns) * box.width, Math.floor(index / columns) * box.height];
    const { data } = context.getImageData(x, y, box.width, box.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) if (data[at] - data[at + 1] > 128) count++;
    return count;
  });
}

/** Runs inside Chromium. How the second word of each box stands to the first. */
function readFlows() {
  return Array.from(document.body.children, (box) => {
    const texts = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
    const words = [];
    while (texts.nextNode()) {
      for (const { index } of texts.currentNode.data.matchAll(/one|two/g)) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + 3);
        words.push({ top: range.getBoundingClientRect().top, style: getComputedStyle(texts.currentNode.parentNode) });
      }
    }
    // A wrapper without a box stays a block if it has a direction to pass on.
    const isInline = ({ style }) =>
      style.display === 'inline' || (style.display === 'contents' && style.direction === words[0].style.direction);
    return {
      isJoined: words.every(isInline),
      isBelow: words[1].top - words[0].top > 9,
      direction: words[1].style.direction,
    };
  });
}

function textsOf(markup) {
  return { toText: toText(markup), clean: toText(clean(markup)), toMarkdown: toMarkdown(markup).replaceAll('*', '') };
}

async function* judgeHiding(page, cases) {
  await page.evaluate(layOut, { cases, box: BOX, columns: COLUMNS });
  const screenshot = (await page.screenshot()).toString('base64');
  const pixels = await page.evaluate(countPixels, { screenshot, box: BOX, columns: COLUMNS });
  for (const [index, name] of cases.entries()) {
    const texts = Object.entries(textsOf(name));
    const lacking = texts.filter(([, text]) => !text.includes('MWM')).map(([call]) => call);
    if (lacking.length % texts.length !== 0) yield { name, failure: `Only ${lacking} left the word out` };
    else if (pixels[index] >= LEAST_PIXELS) yield { name, ...(lacking.length > 0 && { failure: 'The word was lost' }) };
    else yield { name, ...(lacking.length === 0 && { excuse: 'Text stays unless it is sure to be hidden' }) };
  }
}

async function* judgeFlow(page, cases) {
  const flowsOf = async (markups) => {
    await page.evaluate(layOut, { cases: markups, box: BOX, columns: COLUMNS });
    return page.evaluate(readFlows);
  };
  const before = await flowsOf(cases);
  const after = await flowsOf(cases.map((markup) => clean(markup)));
  for (const [index, markup] of cases.entries()) {
    const { isJoined, isBelow, direction } = before[index];
    yield check(markup, () => {
      for (const [call, text] of Object.entries(textsOf(markup))) {
        if (isJoined) expectSame(call, text, 'onetwo');
        else if (isBelow) expectSame(call, text.split(/\s+/), ['one', 'two']);
      }
      expectSame('direction', after[index].direction, direction);
    });
  }
}

export async function* styles({ count, seed }) {
  const random = new Random(seed);
  const browser = await launchBrowser();
  try {
    const viewport = { width: BOX.width * COLUMNS, height: (BOX.height * BATCH) / COLUMNS };
    const page = await browser.newPage({ offline: true, viewport });
    await page.setContent('<!doctype html><body>');
    const batchOf = (generate) => Array.from({ length: BATCH }, () => generate(random));
    for (let made = 0; made < count / 4; made += 2 * BATCH) {
      yield* judgeHiding(page, batchOf(hidingCase));
      yield* judgeFlow(page, batchOf(flowCase));
    }
  } finally {
    await browser.close();
  }
}
