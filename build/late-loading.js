import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/**
 * Gives each late module a chunk of its own. Its importer gets a stand-in, whose functions load that chunk at their
 * first call. `modules` are starts of paths in `dist/`, and are late where `entry` imports them. `packages` always are.
 */
export function lateLoading({ entry, modules, packages }) {
  const entryId = resolve(entry);
  const prefixes = modules.map((path) => resolve('dist', path));
  const standIns = new Map();
  return {
    name: 'late-loading',

    async resolveId(source, importer) {
      const isPackage = packages.includes(source) && importer?.startsWith(resolve('dist'));
      if (!isPackage && importer !== entryId) return null;
      const { id } = await this.resolve(source, importer);
      if (!isPackage && !prefixes.some((prefix) => id.startsWith(prefix))) return null;
      const path = isPackage ? source : relative('dist', id);
      const name = `late-${path.replace(/^@|\.js$/g, '').replace(/[\\/]/g, '-')}`;
      standIns.set(`\0${name}`, { id, fileName: `${name}.cjs`, isPackage });
      return `\0${name}`;
    },

    async load(standIn) {
      if (!standIns.has(standIn)) return null;
      const { id, fileName, isPackage } = standIns.get(standIn);
      this.emitFile({ type: 'chunk', id, fileName });
      // Importing anything else fails the build. A stand-in for a public class would break `instanceof`.
      const functions = Object.entries(await import(pathToFileURL(id))).filter(
        ([, value]) => typeof value === 'function' && (isPackage || !isClass(value)),
      );
      return [
        'let loaded;',
        `const load = () => (loaded ??= require('./${fileName}'));`,
        ...functions.map(
          ([name, value]) =>
            `export function ${name}(...args) { return ${isClass(value) ? 'new ' : ''}(load().${name})(...args); }`,
        ),
      ].join('\n');
    },
  };
}

const isClass = (value) => /^class\b/.test(String(value));
