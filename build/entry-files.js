import { posix } from 'node:path';
import { ENTRIES, JOINED } from './entries.js';
import { importerOf, loaderOf } from './shared-packages.js';

/** Writes what stands beside each entry's CommonJS: the ES module for `import`, and the types for `require`. */
export function entryFiles(sharedPackages) {
  return {
    name: 'entry-files',
    generateBundle(_, chunks) {
      const emit = (fileName, lines) => this.emitFile({ type: 'asset', fileName, source: `${lines.join('\n')}\n` });
      for (const { name, module } of ENTRIES) {
        const { exports } = chunks[`${name}.cjs`];
        const loaded = filesLoadedBy(`${name}.cjs`, chunks);
        const packages = sharedPackages.filter((each) => loaded.has(loaderOf(each)));
        emit(`${name}.js`, moduleLines(name, exports, packages));
        emit(`${name}.d.cts`, declarationLines(posix.relative(JOINED, module), exports));
      }
    },
  };
}

function filesLoadedBy(fileName, chunks) {
  const found = new Set([fileName]);
  for (const name of found) for (const imported of chunks[name]?.imports ?? []) found.add(posix.basename(imported));
  return found;
}

function moduleLines(name, exports, packages) {
  return [
    ...packages.map((each) => `import './${importerOf(each)}';`),
    `import entry from './${name}.cjs';`,
    ...exports.map((each) => `export ${each === 'default' ? 'default' : `const ${each} =`} entry.${each};`),
  ];
}

function declarationLines(path, exports) {
  const clauses = exports.includes('default') ? ['*', '{ default }'] : ['*'];
  return clauses.flatMap((clause) => [
    '// @ts-ignore Under `node16`, CommonJS may not import an ES module. Only its types are taken here.',
    `export ${clause} from '${path}';`,
  ]);
}
