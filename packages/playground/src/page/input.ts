// The ways into the text area besides typing, and the way to a place in it.

import type { DecodedFile, FileToDecode, Place } from '../messages.js';
import { byId } from './elements.js';
import { Runner } from './runner.js';

const LARGEST_FILE = 2 ** 23;
/** Inserting more than this in a way that can be undone takes the browser seconds. */
const LONGEST_UNDOABLE = 2 ** 13;
const STARTS_AS_MARKUP = /^\s*<[a-z!/?]/i;
const ENCODINGS = `utf-8 big5 euc-jp euc-kr gb18030 iso-2022-jp iso-8859-2 iso-8859-7 iso-8859-15 koi8-r macintosh shift_jis
  windows-874 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257`;
const REASONS: Readonly<Record<DecodedFile['reason'], string>> = {
  'byte-order-mark': 'by its byte order mark',
  option: 'as chosen',
  'content-type': 'by its type',
  'zero-bytes': 'by its zero bytes',
  meta: 'by its meta tag',
  'xml-declaration': 'by its XML declaration',
  'valid-utf-8': 'since its bytes are valid in that',
  default: 'which is a guess',
};

export const input = byId<HTMLTextAreaElement>('input');

export function setNote(text: string): void {
  byId('input-note').textContent = text;
}

export function replaceInput(text: string, note: string): void {
  input.value = text;
  input.setSelectionRange(0, 0);
  input.scrollTop = 0;
  input.dispatchEvent(new Event('input'));
  setNote(note);
}

export function showPlace({ start, end }: Place): void {
  // A text area scrolls to its caret only when it gains the focus.
  input.blur();
  input.setSelectionRange(start, start);
  input.focus();
  input.setSelectionRange(start, end);
}

/** Sends a `replace` event if the coming edit leaves nothing of the input. */
function noticeReplacement(): void {
  if (input.selectionEnd - input.selectionStart === input.value.length) input.dispatchEvent(new Event('replace'));
}

function takePaste(event: ClipboardEvent): void {
  const [plain = '', html = ''] = ['text/plain', 'text/html'].map((type) => event.clipboardData?.getData(type));
  // An editor adds its colours to the markup that is copied from it.
  const isRich = html !== '' && !STARTS_AS_MARKUP.test(plain);
  const text = isRich ? html : plain;
  noticeReplacement();
  if (!isRich && text.length <= LONGEST_UNDOABLE) return;
  event.preventDefault();
  if (text.length > LONGEST_UNDOABLE || !document.execCommand('insertText', false, text)) {
    input.setRangeText(text, input.selectionStart, input.selectionEnd, 'end');
    input.dispatchEvent(new Event('input'));
  }
  if (isRich) setNote('This is the HTML of what you copied. For its text alone, paste as plain text.');
}

const encodings = byId<HTMLSelectElement>('encoding');

const decoder = new Runner<FileToDecode, DecodedFile>((answer, { file }) => {
  if ('error' in answer) {
    setNote(`${file.name} could not be read: ${answer.error}`);
    return;
  }
  const { text, encoding, reason } = answer.value;
  replaceInput(text, `${file.name} was read as ${encoding}, ${REASONS[reason]}.`);
  const labels = new Set([encoding, ...ENCODINGS.split(/\s+/)]);
  encodings.replaceChildren(...[...labels].sort().map((label) => new Option(label, label, false, label === encoding)));
  encodings.onchange = () => decoder.run({ file, encoding: encodings.value });
  byId('encoding-choice').hidden = reason === 'byte-order-mark';
});

function takeFile(file: File | undefined): void {
  if (file === undefined) return;
  input.dispatchEvent(new Event('replace'));
  if (file.size <= LARGEST_FILE) decoder.run({ file });
  else setNote(`${file.name} is over 8 MiB, which is too much for a text area. The tagmend command takes any size.`);
}

function takeDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.toggle('dropping', event.type === 'dragover');
  if (event.type === 'drop') takeFile(event.dataTransfer.files[0]);
}

export function listenForPastesAndFiles(): void {
  const picker = byId<HTMLInputElement>('file');
  input.addEventListener('paste', takePaste);
  input.addEventListener('beforeinput', noticeReplacement);
  input.addEventListener('input', () => {
    byId('encoding-choice').hidden = true;
  });
  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    takeFile(picker.files?.[0]);
    picker.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) document.addEventListener(type, takeDrag);
}
