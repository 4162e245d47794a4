import { readBreakpoint } from '../../core/breakpoints.js';
import { settings } from '../../core/settings.js';
import { normalize, readKeyword } from '../../core/values.js';
import { warnValue } from '../../core/warn.js';
import type { UiShell } from './shell.js';
import { REGIONS, type Region } from './view.js';

const SIDEBAR_MODES = ['full', 'compact', 'mini', 'hidden'] as const;
export type SidebarMode = (typeof SIDEBAR_MODES)[number];

const KEYWORD_QUERIES = new Map([
  ['always', 'all'],
  ['never', 'not all'],
]);
// For a page whose breakpoints have no `lg`.
const USUAL_WIDTH = '992px';

/** A shell's attributes, read and checked. */
export interface Options {
  readonly sidebar: SidebarMode;
  readonly aside: 'shown' | 'hidden';
  readonly fixed: readonly Region[];
  /** The media query under which the sides are drawers. */
  readonly query: string;
}

function readFixed(host: UiShell): Region[] {
  const entries: string[] = normalize(host.fixed).match(/[^\s,]+/g) ?? [];
  if (entries.some((entry) => !REGIONS.includes(entry as Region))) {
    warnValue(host, 'fixed', host.fixed, `a list of ${REGIONS.join(', ')}`);
  }
  return REGIONS.filter((region) => entries.includes(region));
}

function readQuery(host: UiShell): string {
  const name = normalize(host.breakpoint);
  const query = KEYWORD_QUERIES.get(name);
  if (query) return query;
  const width =
    name && name !== 'lg'
      ? readBreakpoint(host, 'breakpoint', host.breakpoint, [...KEYWORD_QUERIES.keys()])
      : undefined;
  return `(width<${width ?? settings.breakpoints.get('lg') ?? USUAL_WIDTH})`;
}

export const readOptions = (host: UiShell): Options => ({
  sidebar: readKeyword(host, 'sidebar', host.sidebar, SIDEBAR_MODES),
  aside: readKeyword(host, 'aside', host.aside, ['shown', 'hidden']),
  fixed: readFixed(host),
  query: readQuery(host),
});
