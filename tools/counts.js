import { appendFileSync } from 'node:fs';

/** Adds to the totals that .ci/run prints last. Anywhere else it does nothing. */
export function recordCounts({ passed, failed, skipped }) {
  const file = process.env.TEST_COUNTS;
  if (file) appendFileSync(file, `${passed} ${failed} ${skipped}\n`);
}
