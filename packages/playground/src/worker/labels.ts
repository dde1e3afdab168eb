import type { Doctype, ElementRecord } from 'tagmend';

export function doctypeLabel({ name, publicId, systemId }: Doctype): string {
  const keyword = publicId !== null ? ' PUBLIC' : systemId !== null ? ' SYSTEM' : '';
  const identifiers = [publicId, systemId].map((id) => (id === null ? '' : ` "${id}"`)).join('');
  return `<!DOCTYPE ${name ?? ''}${keyword}${identifiers}>`;
}

export function startTagLabel({ name, attribs }: ElementRecord): string {
  const attributes = Object.entries(attribs).map(([key, value]) => ` ${key}=${JSON.stringify(value)}`);
  return `<${name}${attributes.join('')}>`;
}
