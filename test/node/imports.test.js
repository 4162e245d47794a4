import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId.startsWith('import-x/') });

async function complaints(file, addedLine) {
  const filePath = `src/${file}`;
  const text = `${addedLine}\n${readFileSync(filePath, 'utf8')}`;
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.filter(({ line }) => line === 1).map(({ message }) => message);
}

for (const [fault, file, line, complaint] of [
  [
    'an import against the direction',
    'core/shared.ts',
    "import type { Box } from '../overlay/position.js';",
    /core may import: core\./,
  ],
  [
    'an element that another may not know',
    'elements/subnav/view.ts',
    "import type { Run } from '../navbar/layout/runs.js';",
    /elements\/subnav may import/,
  ],
  [
    'a circle made of types',
    'elements/navbar/view/view.ts',
    "import type { Fit } from '../layout/fit.js';",
    /cycle/,
  ],
  [
    'a navbar that names a feature',
    'elements/navbar/view/view.ts',
    "import { decode } from '../features/current/match-url.js';",
    /Only an entry/,
  ],
  [
    'a feature that names another',
    'elements/navbar/features/overflow/more.ts',
    "import { decode } from '../current/match-url.js';",
    /Only an entry/,
  ],
]) {
  test(`ESLint refuses ${fault}`, async () => {
    assert.match((await complaints(file, line)).join(), complaint);
  });
}

test('ESLint accepts an import that runs the right way', async () => {
  assert.deepEqual(await complaints('menu/aim.ts', "import { warn } from '../core/warn.js';"), []);
});
