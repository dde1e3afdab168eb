// What bundles for browsers ask of a page when they load.
globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };
