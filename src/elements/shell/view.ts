import { element, part, slot } from '../../core/dom.js';
import { closeButton } from '../../menu/toggle.js';
import { scrimAround } from '../../overlay/scrim.js';

/** The regions that can be hidden, and that become drawers. */
export const SIDES = ['sidebar', 'aside'] as const;
/** The regions around the main content. Each is a slot and a part. */
export const REGIONS = ['header', ...SIDES, 'footer'] as const;

export type Side = (typeof SIDES)[number];
export type Region = (typeof REGIONS)[number];

export interface ShellView extends Readonly<Record<Region | 'main', HTMLElement>> {
  readonly frame: HTMLElement;
  readonly skip: HTMLAnchorElement;
  /** Holds the skip link when the shell has no banner to put it in. */
  readonly skipHolder: HTMLElement;
  /** Holds the sidebar, unless that is in the drawer. */
  readonly rail: HTMLElement;
  /** The header and everything under it. */
  readonly page: HTMLElement;
  /** The column between the sides. */
  readonly middle: HTMLElement;
  readonly dialog: HTMLDialogElement;
  readonly close: HTMLButtonElement;
  /** Shows the label of an item in a mini sidebar. */
  readonly tooltip: HTMLElement;
}

export function createView(): ShellView {
  // Roles rather than tags make the landmarks, as each gives way to one of the page's.
  const region = (name: Region): HTMLElement => part('div', `${name} region`, slot(name));
  const header = region('header');
  const sidebar = region('sidebar');
  const aside = region('aside');
  const footer = region('footer');
  const main = part('div', 'main', slot(''));
  const middle = element('div', 'middle', main, footer);

  const skip = part('a', 'skip');
  skip.href = '#';
  const skipHolder = element('div', '', skip);
  const close = closeButton('close');
  const dialog = part('dialog', 'drawer', close);
  const tooltip = part('div', 'tooltip');
  // The item has the same text as its name.
  tooltip.ariaHidden = 'true';

  const rail = element('div', 'rail', sidebar);
  const page = element('div', 'page', header, element('div', 'body', rail, middle, aside));
  const frame = element('div', 'frame', skipHolder, page, scrimAround(dialog), tooltip);
  return {
    frame,
    skip,
    skipHolder,
    header,
    sidebar,
    main,
    aside,
    footer,
    rail,
    page,
    middle,
    dialog,
    close,
    tooltip,
  };
}
