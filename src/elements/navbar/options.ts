import { readBreakpoint } from '../../core/breakpoints.js';
import { normalize, readKeyword } from '../../core/values.js';
import { standalone } from '../../menu/context.js';
import { readHoverOptions, readOptional } from '../../menu/options.js';
import type { UiNavbar } from './navbar.js';

/** The attributes that take one of a few keywords, each with its default first. */
const KEYWORDS = {
  measure: ['viewport', 'self'],
  overflow: ['wrap', 'more', 'scroll'],
  menu: ['inline', 'drawer', 'drawer-end', 'overlay'],
  position: ['static', 'sticky', 'fixed'],
  edge: ['top', 'bottom'],
  justify: ['start', 'center', 'end', 'fill'],
  current: ['manual', 'url', 'scroll'],
  variant: ['plain', 'underline', 'pills', 'tabs'],
  size: ['md', 'sm', 'lg'],
  scheme: ['auto', 'light', 'dark'],
} as const;
const BREAKPOINT_KEYWORDS = ['auto', 'always', 'never'];

type Keywords = { -readonly [Name in keyof typeof KEYWORDS]: (typeof KEYWORDS)[Name][number] };

/** A bar's attributes, read and checked. */
export interface Options extends Keywords {
  /** `auto`, `always`, `never` or a CSS length. */
  readonly breakpoint: string;
  /** The width from which the container has a maximum; `fluid` for never; missing for no container. */
  readonly container?: string;
  readonly trigger: 'hover' | 'click';
  readonly closeDelay: number;
}

export const KEYWORD_NAMES = Object.keys(KEYWORDS) as (keyof Keywords)[];

export function readOptions(host: UiNavbar): Options {
  const keywords = Object.fromEntries(
    KEYWORD_NAMES.map((name) => [
      name,
      readKeyword<string>(host, name, host[name], KEYWORDS[name]),
    ]),
  ) as Keywords;
  if (host.vertical) keywords.overflow = 'wrap';

  let breakpoint = normalize(host.breakpoint) || 'auto';
  if (!BREAKPOINT_KEYWORDS.includes(breakpoint)) {
    breakpoint = readBreakpoint(host, 'breakpoint', host.breakpoint, BREAKPOINT_KEYWORDS) ?? 'auto';
  }
  if (breakpoint === 'auto' && host.vertical) breakpoint = 'never';

  let container = readOptional(host.container);
  if (container && container !== 'fluid') {
    container =
      readBreakpoint(host, 'container', host.container, ['no value', 'fluid'], false) ?? '';
  }
  return { ...keywords, ...readHoverOptions(host, standalone), breakpoint, container };
}
