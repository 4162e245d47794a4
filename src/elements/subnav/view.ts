import { element, part, setClasses, setName, setText, slot } from '../../core/dom.js';
import { matches, native } from '../../core/native.js';
import { childrenOf, descendants } from '../../core/tree.js';
import { toggleButton } from '../../menu/toggle.js';

export interface SubnavView {
  readonly frame: HTMLElement;
  /** The toggle, and the parent link if there is one. */
  readonly head: HTMLElement;
  readonly toggle: HTMLButtonElement;
  readonly labelSlot: HTMLSlotElement;
  readonly labelText: HTMLElement;
  readonly panel: HTMLElement;
}

export function createView(): SubnavView {
  const labelSlot = slot('label');
  const labelText = element('span');
  const panel = part('div', 'panel list', slot(''));
  const toggle = toggleButton(
    panel,
    element('span', 'text', labelSlot, labelText),
    part('span', 'caret', slot('caret', element('span', 'chevron'))),
  );
  const head = element('div', 'head', toggle);
  return { frame: element('div', '', head, panel), head, toggle, labelSlot, labelText, panel };
}

const textOf = (node: Element): string => native(node, 'textContent').trim();

/** Shows the label: in the toggle, or, where it is a link, before it. */
export function renderLabel(view: SubnavView, label?: string | number, toggleLabel?: string): void {
  const { head, toggle, labelSlot, labelText } = view;
  const slotted = descendants(labelSlot);
  const link = slotted.find((node) => matches(node, 'a'));
  const holder = link ? head : labelText.parentElement!;
  if (labelSlot.parentNode !== holder) holder.prepend(labelSlot);
  setClasses(head, { split: link });

  // An icon alone in the slot leaves room for the attribute's text.
  setText(labelText, link || childrenOf(labelSlot).some(textOf) ? '' : String(label ?? ''));

  const linkName = (): string | undefined =>
    link?.ariaLabel || textOf(link!) || link!.querySelector('img')?.alt;
  setName(toggle, toggleLabel || (link && (linkName() || String(label ?? ''))));
}
