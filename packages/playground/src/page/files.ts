// Files that are opened or dropped.

import { ENCODINGS } from '../encodings.js';
import type { DecodedFile, FileToDecode } from '../messages.js';
import { byId } from './elements.js';
import { replaceInput, setNote } from './input.js';
import { Runner } from './runner.js';

const LARGEST_FILE = 2 ** 23;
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

const encodings = byId<HTMLSelectElement>('encoding');

const decoder = new Runner<FileToDecode, DecodedFile>((answer, { file }) => {
  if ('error' in answer) {
    setNote(`${file.name} could not be read: ${answer.error}`);
    return;
  }
  const { text, encoding, reason } = answer.value;
  replaceInput({ text, isFile: true });
  const advice = encoding === 'utf-8' ? '' : ' Save the result as UTF-8.';
  setNote(`${file.name} was read as ${encoding}, ${REASONS[reason]}.${advice}`);
  encodings.value = encoding;
  encodings.onchange = () => decoder.run({ file, encoding: encodings.value });
  byId('encoding-choice').hidden = reason === 'byte-order-mark';
});

function takeFile(file: File | undefined): void {
  if (file === undefined) return;
  if (file.size <= LARGEST_FILE) decoder.run({ file });
  else setNote(`${file.name} is over 8 MiB, which is too much for a text area. The tagmend command takes any size.`);
}

function takeDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.toggle('dropping', event.type === 'dragover');
  if (event.type === 'drop') takeFile(event.dataTransfer.files[0]);
}

/** A browser opens a file that is dropped on a document which does not take it. */
export function listenForFiles(documents: readonly Document[]): void {
  const picker = byId<HTMLInputElement>('file');
  encodings.append(...ENCODINGS.map((name) => new Option(name)));
  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    takeFile(picker.files?.[0]);
    picker.value = '';
  });
  for (const each of documents)
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) each.addEventListener(type, takeDrag);
}
