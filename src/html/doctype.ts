/** A document type declaration. A part that was left out is `null`. */
export interface Doctype {
  name: string | null;
  publicId: string | null;
  systemId: string | null;
  /** In XML, what stands between the brackets. */
  internalSubset?: string;
}

/** The rendering mode that a document's doctype selects. */
export type DocumentMode = 'no-quirks' | 'limited-quirks' | 'quirks';

export interface DoctypeToken extends Doctype {
  forceQuirks: boolean;
}

/** A browser leaves the identifiers out. They decide the document's mode, so they are kept here. */
export function doctypeMarkup({ name, publicId, systemId }: Doctype): string {
  const quoted = (id: string | null): string => (id === null ? '' : id.includes('"') ? ` '${id}'` : ` "${id}"`);
  const keyword = publicId !== null ? ' PUBLIC' : systemId !== null ? ' SYSTEM' : '';
  return `<!DOCTYPE ${name ?? ''}${keyword}${quoted(publicId)}${quoted(systemId)}>`;
}

export function xmlDoctypeMarkup(doctype: Doctype): string {
  const markup = doctypeMarkup(doctype);
  return doctype.internalSubset === undefined ? markup : `${markup.slice(0, -1)} [${doctype.internalSubset}]>`;
}
