import { onCleanup } from './cleanup.js';

/** The focused element, looking inside shadow roots and frames. */
export function activeElement(root = document) {
  const active = root.activeElement;
  const inner = active?.shadowRoot ?? active?.contentDocument;
  return inner?.activeElement ? activeElement(inner) : active;
}

/** An element's border box in its window, as a plain object. */
export const box = (element) => element.getBoundingClientRect().toJSON();

/** Whether an element is rendered, visible and has an area. It may still be clipped or covered. */
export function isShown(element) {
  if (!element?.checkVisibility({ visibilityProperty: true })) return false;
  const { width, height } = box(element);
  return width > 0 && height > 0;
}

/** Whether a click on the middle of an element would reach it. */
export function isOnTop(element) {
  const { left, top, width, height } = box(element);
  const [x, y] = [left + width / 2, top + height / 2];
  let hit = element.ownerDocument.elementFromPoint(x, y);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  while (hit && hit !== element) hit = hit.assignedSlot ?? hit.parentNode ?? hit.host;
  return hit === element;
}

/** The elements that `host::part(name)` selects, through `exportparts` too. */
export function parts(host, name) {
  return [...host.shadowRoot.querySelectorAll('[part], [exportparts]')].flatMap((element) => [
    ...(element.part.contains(name) ? [element] : []),
    ...(element.getAttribute('exportparts') ?? '').split(',').flatMap((mapping) => {
      const [inner, outer = inner] = mapping.split(':').map((side) => side.trim());
      return outer === name && element.shadowRoot ? parts(element, inner) : [];
    }),
  ]);
}

/** The first element that `host::part(name)` selects, or null. */
export const part = (host, name) => parts(host, name)[0] ?? null;

/** An array that collects a target's events of these types until the test ends. */
export function recordEvents(target, ...types) {
  const events = [];
  const record = (event) => events.push(event);
  for (const type of types) {
    target.addEventListener(type, record);
    onCleanup(() => target.removeEventListener(type, record));
  }
  return events;
}
