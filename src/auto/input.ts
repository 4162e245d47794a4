// When the second file is fetched, and what closes a menu until it has come.
import { createScope, type Scope } from '../core/effect.js';
import { focusedElement } from '../core/focus.js';
import { matches } from '../core/native.js';
import { contains, pathOf } from '../core/tree.js';
import { afterLoad } from '../core/warn.js';
import { openLayers, stackLayer } from '../overlay/layers.js';
import { rules, type Opened } from '../overlay/open.js';
import { fetchOnce } from './files.js';

const fetchInputCode = (): Promise<void> | undefined =>
  fetchOnce('input', () => import('./input-code.js'));

/** Just after it has loaded, a page's idle moments are those in which it waits for images and data. */
const SETTLING_TIME = 1500;

let isAwaited = false;

/** Fetches the second file once the page has settled, or sooner if the visitor points or presses a key. */
export function fetchInputCodeSoon(): void {
  if (isAwaited) return;
  isAwaited = true;
  const fetch = (): void => void fetchInputCode();
  for (const type of ['pointerover', 'keydown']) addEventListener(type, fetch, { once: true });
  // eslint-disable-next-line local/supported-apis -- Safari gets the timer.
  const { requestIdleCallback: whenIdle = setTimeout } = window as Partial<Window>;
  afterLoad(() => setTimeout(() => whenIdle(fetch), SETTLING_TIME));
}

/** The closing rule in short: Escape, a click outside, a click on a link, and Tab out of a panel. */
function closeSimply(scope: Scope, { form, menu }: Opened): void {
  const { host, close } = menu;
  const page = host.ownerDocument;
  stackLayer(scope, menu);
  scope.listen(page, 'keydown', (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    const isOuter = openLayers().some((it) => it !== menu && contains(host, it.host));
    if (isOuter || (form === 'in-place' && !isInUse(host))) return;
    event.preventDefault();
    close();
  });
  if (form === 'in-place') return;
  scope.capture(page, 'click', (event) => {
    const path = pathOf(event);
    const isLink = path.some((node) => matches(node, ':any-link:not(.nv-stay,.nv-stay *)'));
    if (isLink || !path.includes(host as HTMLElement)) close();
  });
  scope.listen(page, 'keyup', ({ key }: KeyboardEvent) => {
    if (form === 'floating' && key === 'Tab' && !contains(host, focusedElement(host))) close();
  });
}

/** Whether a group has focus, or is in a collapsed menu that is open. */
const isInUse = (group: Element): boolean =>
  contains(group, focusedElement(group)) || matches(group, 'ui-navbar[open] *');

/** Attends to the menus that open before the second file has come, and hands them over when it has. */
export function standInForRules(): void {
  const standIn = (scope: Scope, opened: Opened): void => {
    const [interim, stop] = createScope();
    let isOpen = true;
    closeSimply(interim, opened);
    scope.onStop(() => {
      isOpen = false;
      stop();
    });
    void fetchInputCode()?.then(() => {
      if (!isOpen || rules.attend === standIn) return;
      stop();
      rules.attend(scope, opened);
    });
  };
  // Another of our scripts may have brought the rules.
  (rules as Partial<typeof rules>).attend ??= standIn;
}
