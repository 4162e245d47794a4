// Users' own tests and type checks.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { specifierOf, targets } from '../../tools/api/entries.js';
import { env, root, runIn } from './install.js';

const ENTRIES = targets.filter(([, file]) => file.endsWith('.js')).map(([it]) => specifierOf(it));

const RUNNERS = {
  'Vitest with jsdom': 'vitest run --environment jsdom',
  'Vitest with happy-dom': 'vitest run --environment happy-dom',
  'Jest with jsdom': 'jest --env jsdom',
  'Jest with happy-dom': 'jest --env @happy-dom/jest-environment',
};

export function describeTools() {
  describe("a user's test imports every entry, and finds the links", () => {
    for (const [name, command] of Object.entries(RUNNERS)) {
      test(name, async () => {
        const folder = name.startsWith('Jest') ? 'jest' : 'vitest';
        const output = await runIn(folder, command, { env: { ...env, ENTRIES: ENTRIES.join() } });
        assert.match(output, new RegExp(`Tests:? +${ENTRIES.length} passed`));
      });
    }
  });

  describe('the type checker finds every mistake, and nothing else', () => {
    for (const folder of ['preact', 'solid']) {
      test(folder, async () => {
        const output = await runIn(folder, 'tsc', { mayFail: true });
        const found = [...output.matchAll(/^(.*?)(?:\((\d+),\d+\))?:? ?error/gm)].map(
          ([, file, line]) => `${file}:${line}`,
        );
        const expected = readFileSync(join(root, folder, 'tags.tsx'), 'utf8')
          .split('\n')
          .flatMap((line, index) => (line.includes('data-mistake') ? `tags.tsx:${index + 1}` : []));
        assert.deepEqual(new Set(found), new Set(expected), output);
      });
    }
  });
}
