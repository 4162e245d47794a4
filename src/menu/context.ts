import type { ReactiveElement } from '@lit/reactive-element';
import { shared } from '../core/shared.js';
import { descendants, findUpward, parentOf } from '../core/tree.js';
import type { OpeningName } from './openings.js';

/** What a bar or a panel passes on to the subnavs in it. */
export interface MenuContext {
  readonly opens: OpeningName;
  readonly trigger: 'hover' | 'click';
  readonly closeDelay: number;
  /** Whether subnavs that open in place leave their siblings open. */
  readonly multiple?: boolean;
  /** The bar or subnav whose children these subnavs are. None for a subnav on its own. */
  readonly owner?: Element;
  /** How many subnavs they are inside. */
  readonly depth?: number;
  /** The box that a `mega="full"` panel is as wide as. */
  readonly bar?: Element;
  /** Called when a toggle has a new label, and so perhaps a new width. */
  readonly onLabelChange?: () => void;
}

export const standalone: MenuContext = { opens: 'below', trigger: 'hover', closeDelay: 500 };

/** The boxes that hold subnavs, with their context: `null` until their owner has first updated. */
export const contexts = shared('contexts', new WeakMap<Element, MenuContext | null>());

/** Every bar and subnav. */
export const menus = shared('menus', new WeakSet<Element>());

// New menus update in three turns: the subnavs draw their labels, the bar measures those and provides a
// context, and the subnavs do the rest. A subnav that misses its turn updates again.
export const barsTurn = (): Promise<void> => Promise.resolve();
export const subnavsTurn = (): Promise<void> => barsTurn().then();

const isMenu = (node: Element): node is ReactiveElement => menus.has(node);

function updateMenus(nodes: Element[]): void {
  for (const menu of nodes.filter(isMenu)) menu.requestUpdate();
}

/** Has every subnav inside a box look up its context again. */
export const updateSubnavsIn = (holder: Element): void => updateMenus(descendants(holder));

/** Sets the context of the subnavs inside a box, and updates them if it is a new one. */
export function provide(holder: Element, context: MenuContext): void {
  const old = contexts.get(holder);
  contexts.set(holder, context);
  const keys = Object.keys(context) as (keyof MenuContext)[];
  // Each passes on to those inside it what has changed for them.
  if (keys.some((key) => context[key] !== old?.[key]))
    updateMenus(descendants(holder, 'ui-subnav'));
}

export function contextOf(subnav: Element): MenuContext | null {
  const holder = findUpward(parentOf(subnav), (node) => contexts.has(node));
  return holder ? contexts.get(holder)! : standalone;
}
