import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import type { Attributes, Doctype, ElementRecord, Handler, Options, Source } from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { escapeLine } from '../io/escape.js';
import type { Command } from './command.js';

/** Deeper nodes show their depth as a number: indenting them all would make the output quadratic. */
const MAX_INDENT = 40;

const FOREIGN_LABELS: ReadonlyMap<string, string> = new Map([
  [SVG_NAMESPACE, 'SVG'],
  [MATHML_NAMESPACE, 'MathML'],
]);

export const TREE: Command = {
  summary: 'show the tree, marking what was synthesized',
  unusedFlags: ['preserve'],
  examples: ['tree --context table,tbody rows.html'],
  run: treeView,
  heading: (inputName) => `==> ${escapeLine(inputName)} <==\n`,
  suffix: '.txt',
};

/** The tree as indented lines, one for each node. */
function treeView(source: Source, options: Options): AsyncIterable<string> {
  const settings = settingsFor(source, resolveOptions(options, { isStream: true, onlyWarns: true }));
  const writer = new TreeWriter();
  return pull(source, new Pipeline(writer, settings), settings.signal, () => [writer.take()]);
}

class TreeWriter implements Handler {
  private pieces: string[] = [];
  /** Each with the place of its line, which can be changed until that batch has been taken. */
  private readonly openElements: { element: ElementRecord; batch: number; index: number }[] = [];
  private batch = 0;
  private isInText = false;

  /** The output since the last call. */
  take(): string {
    const text = this.pieces.join('');
    this.pieces = [];
    this.batch++;
    return text;
  }

  open(element: ElementRecord): void {
    this.addLine(elementLabel(element));
    this.openElements.push({ element, batch: this.batch, index: this.pieces.length - 1 });
  }

  close(): void {
    this.endText();
    this.openElements.pop();
  }

  attributes(element: ElementRecord, added: Attributes): void {
    const depth = this.openElements.findIndex((caller) => caller.element === element);
    const caller = this.openElements[depth];
    if (caller?.batch === this.batch) {
      const merged = { ...element, attribs: { ...element.attribs, ...added } };
      this.pieces[caller.index] = formatLine(depth, elementLabel(merged));
    } else this.addLine(`(added to <${element.name}>:${attributesLabel(added)})`);
  }

  text(data: string): void {
    if (data === '') return;
    if (!this.isInText) this.pieces.push(`${indentation(this.openElements.length)}"`);
    this.isInText = true;
    this.pieces.push(escapeLine(escapeQuotes(data)));
  }

  opaque(data: string): void {
    this.addLine(`${data} (opaque)`);
  }

  comment(data: string): void {
    this.addLine(`<!--${data}-->`);
  }

  instruction(target: string, data: string): void {
    this.addLine(`<?${target} ${data}?>`);
  }

  doctype(doctype: Doctype): void {
    this.addLine(doctypeLabel(doctype));
  }

  end(): void {
    this.endText();
  }

  private addLine(label: string): void {
    this.endText();
    this.pieces.push(formatLine(this.openElements.length, label));
  }

  private endText(): void {
    if (this.isInText) this.pieces.push('"\n');
    this.isInText = false;
  }
}

function indentation(depth: number): string {
  return '  '.repeat(Math.min(depth, MAX_INDENT)) + (depth > MAX_INDENT ? `[${depth}] ` : '');
}

function formatLine(depth: number, label: string): string {
  return `${indentation(depth)}${escapeLine(label)}\n`;
}

function attributesLabel(attribs: Attributes): string {
  return Object.entries(attribs)
    .map(([key, value]) => ` ${key}=${quote(value)}`)
    .join('');
}

function elementLabel({ name, namespace, attribs, synthesized }: ElementRecord): string {
  const notes = [FOREIGN_LABELS.get(namespace), synthesized && 'synthesized'].filter(Boolean);
  return `<${name}${attributesLabel(attribs)}>${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
}

function doctypeLabel({ name, publicId, systemId }: Doctype): string {
  const parts = ['!DOCTYPE'];
  if (name !== null) parts.push(name);
  if (publicId !== null) parts.push('PUBLIC', quote(publicId));
  else if (systemId !== null) parts.push('SYSTEM');
  if (systemId !== null) parts.push(quote(systemId));
  return `<${parts.join(' ')}>`;
}

function quote(text: string): string {
  return `"${escapeQuotes(text)}"`;
}

function escapeQuotes(text: string): string {
  return text.replace(/["\\]/g, '\\$&');
}
