import { readBreakpoint } from '../../core/breakpoints.js';
import { isKeyword, type Breakpoint } from '../../core/collapse.js';
import { settings } from '../../core/settings.js';
import { isOn, normalize, readKeyword } from '../../core/values.js';
import { warnValue } from '../../core/warn.js';
import { REGIONS, type Region, type Side } from './view.js';

export const SIDEBAR_MODES = ['full', 'compact', 'mini', 'hidden'] as const;
export type SidebarMode = (typeof SIDEBAR_MODES)[number];

// For a page whose breakpoints have no `lg`.
const USUAL_WIDTH = '992px';
const usualWidth = (): string => settings.breakpoints.get('lg') ?? USUAL_WIDTH;

type BreakpointName = 'breakpoint' | 'asideBreakpoint';

export type Attributes = Partial<
  Record<Exclude<keyof Options, 'breakpoints'> | BreakpointName, unknown>
>;

/** A shell's attributes, read and checked. */
export interface Options {
  readonly sidebar: SidebarMode;
  readonly aside: 'shown' | 'hidden';
  readonly layout: 'header-first' | 'sidebar-first';
  /** What a toggle folds the sidebar to. */
  readonly toggleTo: Exclude<SidebarMode, 'full'>;
  readonly fixed: readonly Region[];
  /** When each side is a drawer. */
  readonly breakpoints: Readonly<Record<Side, Breakpoint>>;
  readonly resizable: boolean;
}

function readFixed(host: Element & Attributes): Region[] {
  const entries: string[] = normalize(host.fixed).match(/[^\s,]+/g) ?? [];
  if (entries.some((entry) => !REGIONS.includes(entry as Region))) {
    warnValue(host, {
      attribute: 'fixed',
      value: host.fixed,
      accepted: `a list of ${REGIONS.join(', ')}`,
    });
  }
  return REGIONS.filter((region) => entries.includes(region));
}

function readCollapsing(
  host: Element & Attributes,
  property: BreakpointName,
): Breakpoint | undefined {
  const name = normalize(host[property]);
  if (isKeyword(name)) return name;
  if (name === 'lg') return usualWidth();
  return name ? readBreakpoint(host, property, { keywords: ['always', 'never'] }) : undefined;
}

function readBreakpoints(host: Element & Attributes): Options['breakpoints'] {
  const sidebar = readCollapsing(host, 'breakpoint') ?? usualWidth();
  return { sidebar, aside: readCollapsing(host, 'asideBreakpoint') ?? sidebar };
}

export const readOptions = (host: Element & Attributes): Options => ({
  sidebar: readKeyword(host, 'sidebar', SIDEBAR_MODES),
  aside: readKeyword(host, 'aside', ['shown', 'hidden']),
  layout: readKeyword(host, 'layout', ['header-first', 'sidebar-first']),
  toggleTo: readKeyword(host, 'toggleTo', ['hidden', 'mini', 'compact']),
  fixed: readFixed(host),
  breakpoints: readBreakpoints(host),
  resizable: isOn(host.resizable),
});
