// Has Chromium draw markup, and reads from its layout what a reader sees. Nothing here asks the library.

const STYLES = [
  'display',
  'visibility',
  'opacity',
  'overflow-x',
  'overflow-y',
  'clip',
  'position',
  'direction',
  'font-family',
];
const TEXT_NODE = 3;
/** In pixels. */
const OFF_THE_PAGE = -2000;
const LISTS = /^(?:ol|ul|menu|dir)$/;

/** How two letters are parted. */
export const JOINED = 0;
/** By the edge of a box in the line, or by something that is not shown. A space may or may not stand for it. */
export const UNCLEAR = 1;
export const APART = 2;

/** Runs inside Chromium. The frame inherits the page's policy, so it parses as with scripts on, and runs none. */
async function drawInFrame(markup) {
  document.querySelector('iframe')?.remove();
  const frame = document.body.appendChild(
    Object.assign(document.createElement('iframe'), { width: 1200, height: 800 }),
  );
  const drawn = frame.contentDocument;
  drawn.open();
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  drawn.write(markup.replace(/http-equiv\s*=\s*["']?refresh/gi, 'data-$&'));
  drawn.close();
  await loaded;
  for (const details of drawn.querySelectorAll('details')) Object.assign(details, { name: '', open: true });
}

/** Runs inside Chromium. */
function dropStyleSheets() {
  const sheets = document.querySelector('iframe').contentDocument.querySelectorAll('style');
  for (const sheet of sheets) sheet.remove();
  return sheets.length > 0;
}

/** The snapshot's columns as a tree. A node that is not laid out has no `box`. */
function treeOf({ documents, strings }) {
  const { nodes, layout } = documents[1];
  const pseudo = new Map(nodes.pseudoType.index.map((node, index) => [node, strings[nodes.pseudoType.value[index]]]));
  const all = nodes.parentIndex.map((_, index) => {
    const attribs = {};
    const list = nodes.attributes[index];
    for (let at = 0; at < list.length; at += 2) attribs[strings[list[at]]] = strings[list[at + 1]] ?? '';
    const data = nodes.nodeType[index] === TEXT_NODE ? (strings[nodes.nodeValue[index]] ?? '') : undefined;
    return {
      name: strings[nodes.nodeName[index]].toLowerCase(),
      attribs,
      data,
      pseudo: pseudo.get(index),
      children: [],
    };
  });
  for (const [index, parent] of nodes.parentIndex.entries()) all[parent]?.children.push(all[index]);
  for (const [index, at] of layout.nodeIndex.entries()) {
    const node = all[at];
    const [x, y, width, height] = layout.bounds[index];
    node.box ??= { x, y, width, height };
    node.style ??= Object.fromEntries(layout.styles[index].map((value, place) => [STYLES[place], strings[value]]));
    node.drawnText = (node.drawnText ?? '') + (strings[layout.text[index]] ?? '');
  }
  return all[0];
}

function showsNothing({ name, box, style }) {
  if (style?.display === undefined || name === 'html' || name === 'body') return false;
  const [top, right, bottom, left] =
    (/absolute|fixed/.test(style.position) && style.clip.match(/-?[\d.]+/g)?.map(Number)) || [];
  const cuts = (axis, size) => style.display !== 'inline' && style[`overflow-${axis}`] !== 'visible' && size <= 1;
  const isPoint =
    style.display !== 'inline' && box.width === 0 && box.height === 0 && style['overflow-x'] !== 'visible';
  return (
    style.opacity === '0' || cuts('x', box.width) || cuts('y', box.height) || bottom <= top || right <= left || isPoint
  );
}

function isPainted({ box, style }) {
  if (box === undefined || style.visibility !== 'visible' || box.height === 0) return false;
  return box.x + box.width > OFF_THE_PAGE && box.y + box.height > OFF_THE_PAGE;
}

function gapAround({ name, style }) {
  if (style?.display === undefined) return /^#|^wbr$/.test(name) ? JOINED : UNCLEAR;
  if (name === 'br') return APART;
  if (/^(?:img|svg|input|video|audio|iframe|object|embed|canvas|q|mi|mn|mo|mrow)$/.test(name)) return UNCLEAR;
  if (/^(?:inline|ruby|ruby-text)$/.test(style.display)) return JOINED;
  return /inline|math/.test(style.display) ? UNCLEAR : APART;
}

function placeIn(node, outer) {
  const place = { node, outer, isBlank: outer.isBlank || showsNothing(node) };
  const display = node.style?.display;
  place.depth = outer.depth + (LISTS.test(node.name) ? 1 : 0);
  place.table = display?.endsWith('table') ? node : outer.table;
  place.item = outer.item;
  place.cell = outer.cell;
  if (node.name === 'li' && node.box !== undefined) {
    const marker = node.children.find(({ pseudo }) => pseudo === 'marker')?.drawnText ?? '';
    // An item outside any list is as deep as one in a list would be.
    place.depth = Math.max(place.depth, (outer.item?.depth ?? 0) + 1);
    place.item = { node, marker: marker.trim(), depth: place.depth };
  } else if (/^t[dh]$/.test(node.name) && display === 'table-cell') {
    const start = place.table?.style.direction === 'rtl' ? -node.box.x - node.box.width : node.box.x;
    place.cell = { table: place.table, start: Math.round(start) };
  }
  return place;
}

/**
 * Every word of the tree in order, as `{ letters, gap, isShown, place }`, and each element as one without letters.
 * `gap` says how it is parted from the last that is shown.
 */
function piecesOf(root) {
  const pieces = [];
  let gap = APART;
  const visit = (node, outer) => {
    if (node.pseudo !== undefined || node.name === '#comment') return;
    if (node.data !== undefined) {
      const isShown = !outer.isBlank && isPainted(node);
      if (/^(?:script|style|noscript|title)$/.test(outer.node.name) && !isShown) return;
      for (const [index, letters] of node.data.split(/\s+/).entries()) {
        if (index > 0) gap = Math.max(gap, isShown || (node.data.trim() === '' && outer.node.box) ? APART : UNCLEAR);
        if (letters === '') continue;
        pieces.push({ letters, gap, isShown, place: outer });
        gap = isShown ? JOINED : Math.max(gap, UNCLEAR);
      }
      return;
    }
    const place = placeIn(node, outer);
    const around = Math.min(gapAround(node), place.isBlank ? UNCLEAR : APART);
    gap = Math.max(gap, around);
    pieces.push({ letters: '', gap, isShown: !place.isBlank && node.style?.visibility === 'visible', place });
    for (const child of node.children) visit(child, place);
    gap = Math.max(gap, around);
  };
  visit(root, { depth: 0, isBlank: false });
  return pieces;
}

/** `draw` gives the pieces of some markup. `redraw` gives them without its style sheets, or null if it has none. */
export async function openDrawingPage(browser) {
  const page = await browser.newPage({ offline: true });
  await page.setContent(
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"><body>`,
  );
  const session = await page.context().newCDPSession(page);
  const read = async () =>
    piecesOf(treeOf(await session.send('DOMSnapshot.captureSnapshot', { computedStyles: STYLES })));
  return {
    draw: (markup) => page.evaluate(drawInFrame, markup).then(read),
    redraw: async () => ((await page.evaluate(dropStyleSheets)) ? read() : null),
  };
}
