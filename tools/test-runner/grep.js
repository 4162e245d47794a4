// Runs in the test page, and skips the tests whose full title lacks the words in this file's address.
// Mocha's own filter leaves them unrun, which the runner takes for failed.
const words = new URL(import.meta.url).searchParams.get('words');

function skipOthers(suite) {
  for (const test of suite.tests) test.pending ||= !test.fullTitle().includes(words);
  suite.suites.forEach(skipOthers);
  // This spares the hooks of a suite that has nothing left to run.
  suite.pending ||= [...suite.tests, ...suite.suites].every(({ pending }) => pending);
}

const { suite } = window.mocha;
if (words) suite.beforeAll(() => skipOthers(suite));
