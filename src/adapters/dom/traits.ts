import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { attempt, call, type DomDocument } from './nodes.js';

/** Where DOM implementations differ, found by trying. */
export interface DomTraits {
  /** linkedom puts each new attribute in front of the others. */
  readonly prependsAttributes: boolean;
  /** linkedom serializes a template's children, and copies them into its content when that is first read. */
  readonly copiesTemplateChildren: boolean;
  /** linkedom has no processing instructions, and jsdom cannot serialize them. */
  readonly holdsInstructions: boolean;
}

const known = /* @__PURE__ */ new WeakMap<DomDocument, DomTraits>();

export function traitsOf(document: DomDocument): DomTraits {
  const traits = known.get(document) ?? probe(document);
  known.set(document, traits);
  return traits;
}

function probe(document: DomDocument): DomTraits {
  const template = call(document, 'createElementNS', HTML_NAMESPACE, 'template');
  template.setAttribute('first', '');
  template.setAttribute('second', '');
  template.appendChild(call(document, 'createComment', ''));
  const holder = call(document, 'createElementNS', HTML_NAMESPACE, 'div');
  const instruction = attempt(() => {
    holder.appendChild(call(document, 'createProcessingInstruction', 'target', ''));
    return holder.innerHTML;
  });
  return {
    prependsAttributes: template.attributes[0]?.name === 'second',
    copiesTemplateChildren: template.content.firstChild !== null,
    holdsInstructions: typeof instruction === 'string' && instruction.startsWith('<?'),
  };
}
