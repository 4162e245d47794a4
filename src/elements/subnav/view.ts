import { element, part, setClasses, setName, setText, slot } from '../../core/dom.js';
import { matches, native } from '../../core/native.js';
import { descendants } from '../../core/tree.js';
import type { ChildrenBySlot } from '../../menu/children.js';
import { isIcon, shownLabelOf, wordsOf } from '../../menu/label.js';
import { ItemList } from '../../menu/list.js';
import { assignAll } from '../../menu/slots.js';
import { toggleButton } from '../../menu/toggle.js';

export interface SubnavView {
  readonly frame: HTMLElement;
  /** The toggle, and the parent link if there is one. */
  readonly head: HTMLElement;
  readonly toggle: HTMLButtonElement;
  readonly labelSlot: HTMLSlotElement;
  readonly labelText: HTMLElement;
  readonly caretSlot: HTMLSlotElement;
  readonly panel: HTMLElement;
  readonly list: ItemList;
}

export function createView(): SubnavView {
  const labelSlot = slot('label');
  const labelText = element('span');
  const panel = part('div', 'panel list');
  // Most panels are never opened.
  const list = new ItemList(panel, { dormant: true });
  const caretSlot = slot('caret', element('span', 'chevron'));
  const toggle = toggleButton(
    panel,
    element('span', 'text', labelText, labelSlot),
    part('span', 'caret', caretSlot),
  );
  const head = element('div', 'head', toggle);
  const frame = element('div', 'frame', head, panel);
  return { frame, head, toggle, labelSlot, labelText, caretSlot, panel, list };
}

/** Gives each of a subnav's children its slot. */
export function showChildren(
  { labelSlot, caretSlot, list }: SubnavView,
  children: ChildrenBySlot,
): void {
  assignAll([labelSlot, caretSlot].map((named) => [named, children.get(named.name)!]));
  list.show(children.get('')!);
}

const isSpokenIcon = (node: Element): boolean =>
  isIcon(node) && node.ariaHidden !== 'true' && !!native(node, 'textContent').trim();

/** Shows the label: in the toggle, or, where it is a link, before it. */
export function renderLabel(view: SubnavView, label?: string | number, toggleLabel?: string): void {
  const { head, toggle, labelSlot, labelText } = view;
  const text = labelText.parentElement!;
  const slotted = descendants(labelSlot);
  const find = (selector: string): Element | undefined =>
    slotted.find((node) => matches(node, selector));
  const link = find('a');
  if (!link !== text.contains(labelSlot)) {
    if (link) toggle.before(labelSlot);
    else text.append(labelSlot);
  }
  setClasses(head, { split: link, 'with-icon': slotted.some(isIcon) });

  // An icon, a badge or a description in the slot leaves room for the attribute's text.
  const written = String(label ?? '');
  setText(labelText, link || wordsOf(labelSlot, '.nv-badge') ? '' : written);
  setClasses(text, {
    described: !link && find('.nv-description'),
    wordless: !link && !shownLabelOf(text),
  });

  const nameOfLink = (): string | undefined =>
    link!.ariaLabel || wordsOf(link!, '.nv-badge') || link!.querySelector('img')?.alt || written;
  // Left to the browser, the name would have such an icon's text in it.
  const name = link ? nameOfLink() : slotted.some(isSpokenIcon) && wordsOf(text);
  setName(toggle, toggleLabel || name);
}
