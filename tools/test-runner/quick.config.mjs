// The browser tests that need no package of test/libraries, in several Chromiums at once. They run the
// built bundle, which a page loads far sooner than the sources.
import { availableParallelism } from 'node:os';
import config from './bundle.config.mjs';
import { launchersFor } from './launchers.js';
import { poolOf } from './pool.js';
import { testsOfUnchangedFeatures } from './unchanged-features.js';

const WITH_LIBRARIES = [
  'test/elements/grid/bootstrap.test.js',
  'test/elements/navbar/random.test.js',
  'test/overlay/{decoration,libraries}.test.js',
  'test/pages/{morphing,resets}.test.js',
];

/** These try one thing in dozens of variations, and would double the time. */
const SWEEPS = [
  'test/elements/grid/page-stylesheet.test.js',
  'test/elements/navbar/{accessibility,features,late-features}.test.js',
  'test/elements/shell/page.test.js',
  'test/overlay/guarantees.test.js',
  'test/pages/{before-script,windowless}.test.js',
  'test/theme/{contrast,tokens,zero}.test.js',
];

// A test spends most of its time waiting for frames.
const BROWSER_COUNT = Math.min(8, 2 * availableParallelism());

const leftOut = [...WITH_LIBRARIES, ...SWEEPS, ...testsOfUnchangedFeatures()];

export default {
  ...config,
  files: [...config.files, ...leftOut.map((files) => `!${files}`)],
  browsers: [poolOf(await launchersFor('chromium,'.repeat(BROWSER_COUNT)))],
  testRunnerHtml: (framework) =>
    config.testRunnerHtml(framework).replace('<title>', '<meta name="quick"><title>'),
};
