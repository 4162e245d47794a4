// Whatever may show, move or hide a box. On a still page, none of it happens.
import { windowOf } from '../../core/dom.js';
import type { Scope } from '../../core/effect.js';
import { isElement } from '../../core/native.js';

const MOST_NOTED = 40;
const EVENTS = [
  'focusin',
  'toggle',
  'close',
  'transitionstart',
  'transitionend',
  'animationstart',
  'animationend',
];

export interface Changes {
  /** Watches a document or a shadow root too. */
  readonly watch: (root: Node) => void;
  readonly add: (node: Node) => void;
  /** Gives the elements that have changed since it was last called. */
  readonly take: () => Element[];
}

export function watchChanges(scope: Scope, menu: Element, onChange: () => void): Changes {
  const changed = new Set<Element>();
  const watched = new Set<Node>();
  const add = (node: Node): void => {
    if (changed.size < MOST_NOTED && isElement(node)) changed.add(node);
    onChange();
  };
  const addRecords = (records: MutationRecord[]): void => {
    for (const { target, addedNodes, attributeName } of records) {
      // A drawer writes that on the page's old boxes, which must not pass for new ones.
      if (attributeName === 'aria-hidden') onChange();
      else for (const node of addedNodes.length ? addedNodes : [target]) add(node);
    }
  };
  const observer = new MutationObserver(addRecords);
  scope.onStop(() => observer.disconnect());
  scope.listen(windowOf(menu), 'resize', onChange);

  return {
    add,
    watch(root) {
      if (watched.has(root)) return;
      watched.add(root);
      observer.observe(root, { subtree: true, childList: true, attributes: true });
      for (const type of EVENTS) scope.capture(root, type, ({ target }) => add(target as Node));
    },
    take() {
      addRecords(observer.takeRecords());
      const nodes = [...changed].filter((node) => node.isConnected);
      changed.clear();
      return nodes;
    },
  };
}
