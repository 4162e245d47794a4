// The parts of what an item holds: an icon, words, a description and a badge.
import { isElement, matches, native } from '../core/native.js';
import { ICON, UNDRAWN } from '../generated/children.js';

/** The usual classes for words that only a screen reader gets. */
export const UNSEEN = '.sr-only,.visually-hidden,.screen-reader-text';

/** Whether an element is an icon, rather than a box around an icon and its label. */
export const isIcon = (node: Element): boolean =>
  matches(node, ICON) &&
  (matches(node, 'svg,.nv-icon,[aria-hidden=true]') || !node.querySelector(ICON));

function textOf(node: Node, leftOut: string): string {
  if (node.nodeType === 3) return node.textContent!;
  if (!isElement(node) || isIcon(node) || matches(node, leftOut)) return '';
  const children =
    node.localName === 'slot'
      ? (node as HTMLSlotElement).assignedNodes({ flatten: true })
      : [...native(native(node, 'shadowRoot') ?? node, 'childNodes')];
  // A badge often follows the label without a space.
  return ` ${children.map((child) => textOf(child, leftOut)).join('')} `;
}

/** The text that is drawn in a node, but for that of its icons, its description and any `others`. */
export const wordsOf = (node: Node, ...others: string[]): string =>
  textOf(node, [UNDRAWN, '.nv-description', ...others].join())
    .replace(/\s+/g, ' ')
    .trim();

/** The words that are seen beside an item's icon. */
export const shownLabelOf = (node: Node): string => wordsOf(node, '.nv-badge', UNSEEN);

/** A subnav's parent link, if it has one. */
export const parentLinkOf = (subnav: Element): Element | null =>
  subnav.querySelector(':scope>a[slot=label],:scope>[slot=label] a');

/** What a subnav is called, without its icon, badge and description. */
export function groupLabelOf(subnav: Element): string {
  const slotted = [...subnav.querySelectorAll(':scope>[slot=label]')];
  const { label, toggleLabel } = subnav as { label?: string | number; toggleLabel?: string };
  const words = slotted.map((node) => wordsOf(node, '.nv-badge')).join(' ');
  return words.trim() || String(label ?? subnav.getAttribute('label') ?? toggleLabel ?? '');
}
