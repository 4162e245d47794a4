import type { ReactiveElement } from '@lit/reactive-element';
import { pageStyles } from '../core/sheets.js';
import { childrenOf, hostOf, isWrapper, rootOf } from '../core/tree.js';
import colors from '../generated/colors.css.js';
import items from '../generated/items.css.js';
import { menus } from './context.js';

type RootStyle = [Document | ShadowRoot, string];

const stylesFor = (place: string): string => items.replaceAll('item-place', place);

const usualStyles = stylesFor(
  'ui-navbar>*,ui-subnav>*,ui-navbar>[slot=brand] a,:state(_mega) :not(button)',
);

/** Selects elements that have the same values as this one for some attributes, or lack them too. */
const alike = (node: Element, attributes: string[]): string =>
  attributes
    .map((name) => {
      const value = node.getAttribute(name);
      return value === null ? `:not([${name}])` : `[${name}="${CSS.escape(value)}"]`;
    })
    .join('');

/** Selects the place of a node that reaches a menu through a wrapper or a slot. */
function placeOf(node: Element): string {
  const parent = node.parentElement;
  if (!parent) return ':host>*';
  const within = parent.closest('ui-navbar,ui-subnav') ? ':is(ui-navbar,ui-subnav) ' : '';
  const likeParent = CSS.escape(parent.localName) + alike(parent, ['class', 'style']);
  return `${within}${likeParent}>${alike(node, ['slot'])}`;
}

/** The nodes that a wrapper or slot stands for, or else the node itself. */
export const unwrap = (node: Element): Element[] =>
  !node.matches('a,button,hr,ui-subnav') && isWrapper(node)
    ? childrenOf(node).flatMap(unwrap)
    : [node];

/**
 * The sheets that style a menu's items, each with the root it belongs in. No selector can tell a
 * wrapper from content, or follow a slot, so such items get a sheet written for where they are.
 */
function itemStyles(host: Element): RootStyle[] {
  // More holds the bar's own items, which the bar has styled.
  if (menus.has(hostOf(host)!)) return [];
  const styles: RootStyle[] = [
    [host.ownerDocument, colors],
    [rootOf(host), usualStyles],
  ];
  const parents = new Set<Node | null>();
  for (const node of [...host.children].flatMap(unwrap)) {
    if (node.parentNode !== host && (node.slot || !parents.has(node.parentNode))) {
      if (!node.slot) parents.add(node.parentNode);
      styles.push([rootOf(node), stylesFor(placeOf(node))]);
    }
  }
  return styles;
}

/**
 * Keeps the sheets for a menu's items in the page's roots. `revision` must change when its children
 * have, or when it has moved.
 */
export function styleItems(host: ReactiveElement, revision: () => number): void {
  let styles: RootStyle[] = [];
  let styledRevision: number | undefined;
  const replace = pageStyles();
  host.addController({
    hostUpdate() {
      if (!host.isConnected) return;
      if (styledRevision !== revision()) styles = itemStyles(host);
      styledRevision = revision();
      // On every update, which mends a list of sheets that the page has overwritten.
      replace(styles);
    },
    hostDisconnected() {
      replace([]);
    },
  });
}
