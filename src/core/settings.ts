import { shared } from './shared.js';

/** The page's settings. Lengths are CSS text, and breakpoints run from narrow to wide. */
export const settings = shared('settings', {
  breakpoints: new Map<string, string>([
    ['xs', '0px'],
    ['sm', '576px'],
    ['md', '768px'],
    ['lg', '992px'],
    ['xl', '1200px'],
    ['xxl', '1400px'],
  ]),
  containers: new Map<string, string>([
    ['xs', '100%'],
    ['sm', '540px'],
    ['md', '720px'],
    ['lg', '960px'],
    ['xl', '1140px'],
    ['xxl', '1320px'],
  ]),
  gutter: '1.5rem',
  /** The connected elements that update when the settings change. */
  users: new Set<{ requestUpdate(): void }>(),
});
