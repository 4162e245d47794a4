// The packed package under each package manager, which differ in what a package may reach.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { entries } from '../../tools/api/entries.js';
import { run, temporaryFolder } from '../package/run.js';
import { env, root } from './install.js';

const script = (path) => `node "${join(root, 'node_modules', path)}"`;
const YARN_4 = script('@yarnpkg/cli-dist/bin/yarn.js');

/** How each installs, and how it runs a module. */
const MANAGERS = {
  npm: ['npm install --no-audit --no-fund', 'node'],
  pnpm: ['pnpm install', 'node'],
  'Yarn 1': [`${script('yarn/bin/yarn.js')} install --cache-folder .cache`, 'node'],
  "Yarn 4, with Plug'n'Play": [`${YARN_4} install --no-immutable`, `${YARN_4} node`],
};

export function describeManagers(tarball) {
  describe('every entry installs and runs under', () => {
    for (const [name, [install, node]] of Object.entries(MANAGERS)) {
      test(name, async () => {
        const cwd = temporaryFolder();
        const dependencies = { navgrid: `file:${tarball()}` };
        writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }));
        writeFileSync(
          join(cwd, 'main.mjs'),
          `${entries.map(({ specifier }) => `import '${specifier}';`).join('')}
          import { UiNavbar } from 'navgrid';
          console.log(UiNavbar.observedAttributes.includes('breakpoint'));`,
        );
        // Yarn does not read npm's settings.
        const registry = (await run('npm config get registry')).trim();
        const own = {
          YARN_NPM_REGISTRY_SERVER: registry,
          YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
          ...(name === 'Yarn 1' && { YARN_REGISTRY: registry }),
        };
        const options = { cwd, env: { ...env, ...own } };
        await run(install, options);
        assert.match(await run(`${node} main.mjs`, options), /^true$/m);
      });
    }
  });
}
