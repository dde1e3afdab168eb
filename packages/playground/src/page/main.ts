import type { Request, Result, View } from '../messages.js';
import { callFor } from './call.js';
import { frameDocument, frameLoaded } from './drawing.js';
import { byId } from './elements.js';
import { EXAMPLES, type Example } from './examples.js';
import { listenForFiles } from './files.js';
import { form, listenForChoices, showChoices } from './form.js';
import { listenForEdits, replaceInput, source } from './input.js';
import { listenForPastes } from './paste.js';
import { listenForRepairKeys, showRepairs } from './repair-list.js';
import { showResult } from './result.js';
import { addRovingFocus } from './roving-focus.js';
import { Runner } from './runner.js';

const LONGEST_INPUT_IN_CALL = 80;

const tabs = [...byId('tabs').querySelectorAll('button')];
const examples = byId<HTMLSelectElement>('example');
const portions = { result: 1, repairs: 1 };
let view: View = 'balanced';
let shown: { request: Request; result: Result | null } | null = null;

const runner = new Runner<Request, Result>((answer, request) => {
  const result = 'value' in answer ? answer.value : null;
  shown = { request, result };
  showChoices(view, result?.isDocument);
  showResult(request, 'value' in answer ? answer.value : answer.error);
  showRepairs(result);
  byId('call').textContent = callFor(request, result, LONGEST_INPUT_IN_CALL);
  byId('result').setAttribute('aria-busy', 'false');
});

function update(): void {
  showChoices(view);
  byId('result').setAttribute('aria-busy', 'true');
  runner.run({ input: source.text, isFile: source.isFile, view, choices: form.choices, portions: { ...portions } });
}

function restart(): void {
  portions.result = portions.repairs = 1;
  update();
}

function selectView(name: View): void {
  view = name;
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', String(tab.id === name));
    tab.tabIndex = tab.id === name ? 0 : -1;
  }
  byId('result').setAttribute('aria-labelledby', name);
  byId('result').scrollTop = 0;
  restart();
}

function showExample(example: Example): void {
  replaceInput({ text: example.input, isFile: false }, example.choices ?? {});
  selectView(example.view ?? 'balanced');
  examples.value = example.title;
}

function copyOnClick(button: HTMLElement, textOf: () => string): void {
  const label = button.textContent;
  let timer = 0;
  button.addEventListener('click', async () => {
    clearTimeout(timer);
    button.textContent = label;
    try {
      await navigator.clipboard.writeText(textOf());
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'The browser refused';
    }
    timer = setTimeout(() => button.replaceChildren(label), 1500);
  });
}

listenForEdits(() => {
  examples.value = '';
  restart();
});
listenForChoices(restart);
byId('as-source').addEventListener('input', update);
for (const [id, portion] of [
  ['more', 'result'],
  ['more-repairs', 'repairs'],
] as const) {
  byId(id).addEventListener('click', () => {
    portions[portion] *= 2;
    update();
  });
}
for (const tab of tabs) tab.addEventListener('click', () => selectView(tab.id as View));
addRovingFocus(byId('tabs'), (tab) => tab.click());
examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
examples.addEventListener('change', () => {
  const example = EXAMPLES.find(({ title }) => title === examples.value);
  if (example !== undefined) showExample(example);
});
copyOnClick(byId('copy-result'), () => shown?.result?.text ?? '');
copyOnClick(byId('copy-call'), () => (shown === null ? '' : callFor(shown.request, shown.result)));
listenForPastes();
listenForRepairKeys();
frameLoaded.then(() => {
  listenForFiles([document, frameDocument()]);
  showExample(EXAMPLES[0] as Example);
});
