import { breakpoints, containers, gutter } from '../generated/defaults.js';
import { shared } from './shared.js';

/** The page's settings. Lengths are CSS text, and breakpoints run from narrow to wide. */
export const settings = shared('settings', {
  breakpoints: new Map(breakpoints),
  containers: new Map(containers),
  gutter,
  /** Counts the changes, for whatever caches a result of the settings. */
  revision: 0,
  /** The connected elements that update when the settings change. */
  users: new Set<{ requestUpdate(): void }>(),
});
