import { type Doctype, xmlDoctypeMarkup } from '../../html/doctype.js';
import type { Location } from '../../model/locations.js';
import { REPAIRS } from '../../model/repairs/codes.js';
import { messageOf, repairAt } from '../../model/repairs/repair.js';
import type { Settings } from '../../model/settings.js';
import { FragmentBuilder } from './builder.js';
import { attempt, call, type DomDocument, type DomNode, isElement, read } from './nodes.js';

const TEXT_NODE = 3;

/** Builds a page. No fragment can hold a doctype, so the nodes of the top level wait in a list. */
export class DocumentBuilder extends FragmentBuilder {
  private readonly topLevel: DomNode[] = [];
  private written: Doctype | null = null;

  constructor(
    private readonly document: DomDocument,
    settings: Settings,
  ) {
    super(document, settings);
  }

  doctype(doctype: Doctype, location?: Location): void {
    this.written = doctype;
    const { name, publicId, systemId } = doctype;
    const implementation = read(this.document, 'implementation');
    const node = attempt(() => implementation?.createDocumentType(name ?? '', publicId ?? '', systemId ?? ''));
    if (node) this.append(node);
    else if (node === null)
      this.settings.onRepair?.(
        repairAt('refused-element', '!doctype', location, messageOf(REPAIRS['refused-element'], '!doctype')),
      );
  }

  /** Puts the page in the place of what the document has. */
  replaceChildren(): void {
    const { document, topLevel } = this;
    if (topLevel.filter(isElement).length > 1 || topLevel.some((node) => read(node, 'nodeType') === TEXT_NODE))
      throw new TypeError('A Document holds one element and no text, and the filters have left more');
    // linkedom's doctype is no child that can be removed.
    for (const child of Array.from(read(document, 'childNodes')))
      if (read(child, 'parentNode') === document) call(document, 'removeChild', child);
    if (this.written !== null && read(document, 'implementation') === undefined) this.setLinkedomDoctype(this.written);
    for (const node of topLevel) call(document, 'appendChild', node);
  }

  /** linkedom has no way to make the node, and takes the markup instead. It would go on listing an old one too. */
  private setLinkedomDoctype(doctype: Doctype): void {
    const { document } = this;
    const [old] = Array.from(read(document, 'childNodes'));
    const { name, publicId, systemId } = doctype;
    if (old === undefined) document.doctype = xmlDoctypeMarkup(doctype).slice('<!DOCTYPE '.length, -1);
    else Object.assign(old, { name: name ?? '', publicId: publicId ?? '', systemId: systemId ?? '' });
  }

  protected override append(node: DomNode): void {
    if (this.current.container === this.fragment) this.topLevel.push(node);
    else super.append(node);
  }
}
