import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testsOfUnchangedFeatures } from '../../tools/test-runner/unchanged-features.js';

const isLeftOut = (name, changed) =>
  testsOfUnchangedFeatures(changed).includes(`test/**/${name}.test.js`);

test("the quick tests leave out a feature's file, and no other", () => {
  assert.deepEqual(
    ['filter', 'peek', 'mega-tabs', 'collapse'].map((name) => isLeftOut(name, '')),
    [true, true, true, false],
  );
});

for (const path of [
  'src/elements/navbar/features/filter/search.ts',
  'styles/elements/navbar/features/filter/filter.scss',
  'test/elements/navbar/filter.test.js',
]) {
  test(`a change to ${path} brings that feature's file back`, () => {
    assert.equal(isLeftOut('filter', ` M ${path}\n`), false);
    assert.equal(isLeftOut('morph', ` M ${path}\n`), true);
  });
}
