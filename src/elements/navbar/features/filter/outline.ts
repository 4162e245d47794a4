// A menu read into data, so that a keystroke need not read the page.
import { isElement, matches, native } from '../../../../core/native.js';
import { childrenOf } from '../../../../core/tree.js';
import { CONTROL, HEADING, POPUP, UNDRAWN } from '../../../../generated/children.js';
import { updateNow } from '../../../../menu/groups.js';
import { isIcon } from '../../../../menu/label.js';
import type { ItemList } from '../../../../menu/list.js';
import { addFeatureTo } from '../../../../core/features.js';
import type { Subnav } from '../../../subnav/features/registry.js';
import type { UiSubnav } from '../../../subnav/subnav.js';
import { fold } from './words.js';

/** An item or a group. */
export interface Entry {
  readonly node: Element;
  /** Folded. */
  readonly label: string;
  readonly parent?: Group;
}

export interface Group extends Entry, Level {
  readonly node: UiSubnav;
  readonly depth: number;
  /** Its `label` property when it was read, of which no observer tells. */
  readonly written?: string;
}

/** A child of a bar or subnav, which shows whole or not at all. */
export interface Row {
  readonly node: Element;
  /** The child itself, or those inside a wrapper or other content. */
  readonly entries: Entry[];
  /** From 2 to 6 for a heading, and `DIVIDER` for a divider. */
  readonly rank?: number;
}

export interface Level {
  readonly list: ItemList;
  rows: Row[];
}

export interface Outline {
  readonly levels: Level[];
  /** In the order of the page. */
  readonly entries: Entry[];
  readonly groups: Group[];
}

export const DIVIDER = 0;
const LEFT_OUT = `${UNDRAWN},${POPUP}`;
const NOT_THE_LABEL = `${LEFT_OUT},.nv-badge,.nv-description`;

const lists = new WeakMap<Element, ItemList>();
addFeatureTo('ui-subnav', 'filter lists', ({ host, view }: Subnav) => lists.set(host, view.list));

export const isGroupEntry = (entry: Entry): entry is Group => 'list' in entry;

/** Unlike `wordsOf`, this keeps a word whole across a `<wbr>` or a `<b>`. */
function textOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === 3 ? node.textContent! : '';
  if (isIcon(node) || matches(node, `${NOT_THE_LABEL},br`)) return ' ';
  const children = matches(node, 'slot')
    ? (node as HTMLSlotElement).assignedNodes({ flatten: true })
    : [...native(native(node, 'shadowRoot') ?? node, 'childNodes')];
  return children.map(textOf).join('');
}

/** An item's words or, where it shows none, its name. */
const labelOf = (item: Element): string =>
  (item.firstElementChild ? textOf(item) : item.textContent).trim() ||
  (item.ariaLabel ?? item.querySelector('img')?.alt ?? item.getAttribute('value') ?? '');

const groupLabelOf = (group: UiSubnav): string =>
  [...group.querySelectorAll(':scope>[slot=label]')].map(textOf).join(' ').trim() ||
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- A framework may set a number.
  String(group.label ?? group.toggleLabel ?? '');

/** The items, groups, headings and dividers that a node is or holds. */
function partsOf(node: Element): Element[] {
  if (matches(node, LEFT_OUT)) return [];
  const isPart = matches(node, `${CONTROL},ui-subnav,hr,${HEADING}:not(:has(a))`);
  return isPart ? [node] : childrenOf(node).flatMap(partsOf);
}

function rankOf({ localName }: Element): number | undefined {
  if (localName === 'hr') return DIVIDER;
  return /^h\d$/.test(localName) ? Number(localName[1]) : undefined;
}

export function readOutline(topLists: ItemList[]): Outline {
  const entries: Entry[] = [];

  function readEntry(node: Element, parent?: Group): Entry {
    // A new subnav hands over its list in its first update.
    if (node.localName === 'ui-subnav') updateNow([node]);
    const list = lists.get(node);
    if (!list) {
      entries.push({ node, parent, label: fold(labelOf(node)) });
      return entries.at(-1)!;
    }
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Only a subnav has a list.
    const subnav = node as UiSubnav;
    const label = fold(groupLabelOf(subnav));
    const depth = parent ? parent.depth + 1 : 0;
    const written = subnav.label;
    const group: Group = { node: subnav, parent, label, written, depth, list, rows: [] };
    entries.push(group);
    group.rows = readRows(list, group);
    return group;
  }

  function readRows(list: ItemList, parent?: Group): Row[] {
    return list.elements.map((node) => {
      const parts = partsOf(node);
      const items = parts.filter((part) => rankOf(part) === undefined);
      const rank = items.length ? undefined : parts[0] && rankOf(parts[0]);
      return { node, rank, entries: items.map((item) => readEntry(item, parent)) };
    });
  }

  const levels = topLists.map((list) => ({ list, rows: readRows(list) }));
  return { levels, entries, groups: entries.filter(isGroupEntry) };
}
