import { existsSync } from 'node:fs';
import { posix } from 'node:path';

/** Lets tests import `src/…/name.js`, as TypeScript spells it, with the styles freshly compiled. */
export const sourcesPlugin = {
  name: 'sources',
  async serverStart() {
    await import('../build-styles.js');
  },
  resolveImport({ source, context }) {
    if (!/^[./].*\.js$/.test(source)) return undefined;
    const typescript = source.replace(/js$/, 'ts');
    const path = posix.resolve(posix.dirname(`${context.path}_`), typescript);
    return path.startsWith('/src/') && existsSync(`.${path}`) ? typescript : undefined;
  },
};
