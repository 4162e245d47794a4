import { slot } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { childrenOf } from '../../core/tree.js';
import { warnValue } from '../../core/warn.js';
import type { Layout } from './layout.js';
import { REGIONS, type Region } from './view.js';

/** The page's elements in a region, but for hidden ones. */
export const contentOf = (region: Element): Element[] =>
  childrenOf(region)
    .flatMap(childrenOf)
    .filter((node) => !node.matches('[hidden],script,style,template'));

export const isEmpty = (region: Element): boolean =>
  !contentOf(region).length &&
  !region
    .querySelector('slot')!
    .assignedNodes({ flatten: true })
    .some((node) => node.nodeType === 3 && node.textContent!.trim());

/** Shows children with a mistyped slot name in the main content, as they would otherwise vanish. */
function slotStrays({ host, main }: Layout): void {
  const known = [...main.children].map((node) => (node as HTMLSlotElement).name);
  for (const child of host.children) {
    const name = child.slot;
    if (known.includes(name) || REGIONS.includes(name as Region)) continue;
    warnValue(child, 'slot', name, `${REGIONS.join(', ')}, or none for the main content`);
    known.push(name);
    main.append(slot(name));
  }
}

/** Updates the shell when the page changes what is in it. */
export function followContent(layout: Layout): void {
  const { host, frame } = layout;

  whileConnected(host, (scope) => {
    let frameRequest = 0;
    const update = (): void => {
      host.requestUpdate();
    };
    // Changes deep in the page are frequent, and components draw their shadow trees late.
    const updateBeforePaint = (): void => {
      cancelAnimationFrame(frameRequest);
      frameRequest = requestAnimationFrame(update);
    };
    const observer = new MutationObserver(updateBeforePaint);
    const observe = (): void => {
      observer.disconnect();
      const forwarded = [...host.querySelectorAll(':scope>slot')].flatMap(childrenOf);
      for (const node of [host, ...forwarded]) {
        observer.observe(node, {
          subtree: true,
          childList: true,
          attributeFilter: ['hidden', 'position', 'role', 'slot', 'vertical'],
        });
      }
      updateBeforePaint();
    };

    observe();
    scope.listen(frame, 'slotchange', () => {
      observe();
      update();
    });
    scope.listen(host.ownerDocument, 'readystatechange', updateBeforePaint);
    scope.onStop(() => {
      observer.disconnect();
      cancelAnimationFrame(frameRequest);
    });
    return () => {
      slotStrays(layout);
    };
  });
}
