import { recordCounts } from './counts.js';

/** A reporter for `node --test` that only counts. A suite is not a test. */
export default async function countTests(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (!['test:pass', 'test:fail'].includes(type) || data.details.type === 'suite') continue;
    counts[data.skip || data.todo ? 'skipped' : type === 'test:pass' ? 'passed' : 'failed']++;
  }
  recordCounts(counts);
}
