import type { Request, Result, View } from '../messages.js';
import { callFor } from './call.js';
import { byId } from './elements.js';
import { EXAMPLES, type Example } from './examples.js';
import { disableUnused, readChoices, setChoices } from './form.js';
import { input, listenForPastesAndFiles, replaceInput, setNote } from './input.js';
import { listenForRepairKeys, showRepairs } from './repair-list.js';
import { showResult } from './result.js';
import { addRovingFocus } from './roving-focus.js';
import { Runner } from './runner.js';

const LONGEST_INPUT_IN_CALL = 80;

const tabs = [...byId('tabs').querySelectorAll('button')];
const examples = byId<HTMLSelectElement>('example');
const portions = { result: 1, repairs: 1 };
/** Options that an example has set go with its input. Those that the user has set stay. */
let hasOwnChoices = false;
let view: View = 'balanced';
let shown: { request: Request; result: Result | null } | null = null;

const runner = new Runner<Request, Result>((answer, request) => {
  const result = 'value' in answer ? answer.value : null;
  shown = { request, result };
  showResult(request.view, 'value' in answer ? answer.value : answer.error);
  showRepairs(result);
  byId('call').textContent = callFor(request, result?.isDocument ?? false, LONGEST_INPUT_IN_CALL);
  byId('result').setAttribute('aria-busy', 'false');
});

function update(): void {
  const choices = readChoices();
  disableUnused(view, choices);
  byId('result').setAttribute('aria-busy', 'true');
  runner.run({ input: input.value, view, choices, portions: { ...portions } });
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
  setChoices(example.choices ?? {});
  hasOwnChoices = false;
  replaceInput(example.input, '');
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

input.addEventListener('input', () => {
  examples.value = '';
  setNote('');
  restart();
});
input.addEventListener('replace', () => hasOwnChoices || setChoices({}));
byId('options').addEventListener('input', () => {
  hasOwnChoices = true;
  restart();
});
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
copyOnClick(byId('copy-call'), () => (shown === null ? '' : callFor(shown.request, shown.result?.isDocument ?? false)));
listenForPastesAndFiles();
listenForRepairKeys();
showExample(EXAMPLES[0] as Example);
