import { recordCounts } from '../counts.js';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Counts every test once for each engine, and a file that breaks outside its tests as a failure. */
export const countsReporter = {
  stop({ sessions }) {
    const counts = { passed: 0, failed: 0, skipped: 0 };
    for (const session of sessions) {
      const outcomes = testsIn(session.testResults).map(({ passed, skipped }) =>
        skipped ? 'skipped' : passed ? 'passed' : 'failed',
      );
      if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
      for (const outcome of outcomes) counts[outcome]++;
    }
    recordCounts(counts);
  },
};
