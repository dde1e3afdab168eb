// The joined build is CommonJS, and these packages are ES modules. It uses the installed package wherever it can be
// had: from `import`, or else from `require`. Only where both fail, as under Jest, does it use a copy.

const IMPORTED = 'imported-packages.cjs';

/** The file that the joined build requires in place of the package. */
export const loaderOf = (name) => `package-${name}.cjs`;

/** The ES module that imports the package for the loader. */
export const importerOf = (name) => `package-${name}.js`;

const copyOf = (name) => `package-${name}-copy.cjs`;

const loaderSource = (name) => `try {
  module.exports = require('./${IMPORTED}').get('${name}') ?? require('${name}');
} catch {
  module.exports = require('./${copyOf(name)}');
}
`;

const importerSource = (name) => `import * as installed from '${name}';
import imported from './${IMPORTED}';

imported.set('${name}', installed);
`;

export function sharedPackages(names) {
  return {
    name: 'shared-packages',

    buildStart() {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      emit(IMPORTED, 'module.exports = new Map();\n');
      for (const name of names) {
        emit(loaderOf(name), loaderSource(name));
        emit(importerOf(name), importerSource(name));
        this.emitFile({ type: 'chunk', id: name, fileName: copyOf(name) });
      }
    },

    resolveId(source, importer) {
      return importer && names.includes(source) ? { id: `./${loaderOf(source)}`, external: true } : null;
    },
  };
}
