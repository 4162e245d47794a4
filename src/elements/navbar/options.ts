import { readBreakpoint } from '../../core/breakpoints.js';
import { normalize, readKeyword, readOptional } from '../../core/values.js';
import { standalone } from '../../menu/context.js';
import { readHoverOptions, type HoverOptions } from '../../menu/options.js';

/** The attributes that take one of a few keywords, each with its default first. */
const KEYWORDS = {
  measure: ['viewport', 'self'],
  menu: ['inline', 'drawer', 'drawer-end', 'overlay'],
  layout: ['row', 'centered', 'two-rows'],
  togglePosition: ['end', 'start'],
  iconPosition: ['start', 'top'],
  reveal: ['current', 'drill', 'none'],
  edge: ['top', 'bottom'],
  justify: ['start', 'center', 'end', 'fill'],
  variant: ['plain', 'underline', 'pills', 'tabs'],
  size: ['md', 'sm', 'lg'],
  scheme: ['auto', 'light', 'dark'],
} as const;
const BREAKPOINT_KEYWORDS = ['auto', 'always', 'never'];

type Keywords = { readonly [Name in keyof typeof KEYWORDS]: (typeof KEYWORDS)[Name][number] };
type Flags = Readonly<Record<'vertical' | 'rounded' | 'multiple', boolean>>;
type Labels = Readonly<Record<'label' | 'toggleLabel' | 'closeLabel', string>>;
type Unread = Partial<
  Record<keyof Keywords | keyof HoverOptions | 'breakpoint' | 'container', unknown>
>;

/** A bar's own attributes, read and checked. Each feature reads those that it gives meaning. */
export interface Options extends Keywords, Flags, Labels, HoverOptions {
  /** `auto`, `always`, `never` or a CSS length. */
  readonly breakpoint: string;
  /** The width from which the container has a maximum; `fluid` for never; missing for no container. */
  readonly container?: string;
}

export const KEYWORD_NAMES = Object.keys(KEYWORDS) as (keyof Keywords)[];

export function readOptions(host: Element & Unread & Flags & Labels): Options {
  const { vertical, rounded, multiple } = host;
  const keywords = Object.fromEntries(
    KEYWORD_NAMES.map((name) => [
      name,
      readKeyword<string, typeof name>(host, name, KEYWORDS[name]),
    ]),
  ) as Keywords;

  let breakpoint = normalize(host.breakpoint) || 'auto';
  if (!BREAKPOINT_KEYWORDS.includes(breakpoint)) {
    breakpoint = readBreakpoint(host, 'breakpoint', { keywords: BREAKPOINT_KEYWORDS }) ?? 'auto';
  }
  if (breakpoint === 'auto' && vertical) breakpoint = 'never';

  let container = readOptional(host.container);
  if (container && container !== 'fluid') {
    container =
      readBreakpoint(host, 'container', { keywords: ['no value', 'fluid'], lengths: false }) ?? '';
  }
  return {
    ...keywords,
    ...readHoverOptions(host, standalone),
    breakpoint,
    container,
    vertical,
    rounded,
    multiple,
    label: host.label || 'Main',
    toggleLabel: host.toggleLabel || 'Menu',
    closeLabel: host.closeLabel || 'Close',
  };
}
