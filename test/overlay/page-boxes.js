// A seeded generator of the boxes that a page may put up while a menu is open.

/** Gives a function that picks from a list, the same way for the same seed. */
function picker(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (choices) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5;
    return choices[(state >>> 8) % choices.length];
  };
}

/** For each way of appearing: the style before, and what changes then. */
const ENTRANCES = {
  inserted: ['', ''],
  unhidden: ['display: none', 'display: block'],
  'made visible': ['visibility: hidden', 'visibility: visible'],
  'faded in': ['opacity: 0; transition: opacity 150ms', 'opacity: 1'],
  'slid in': ['translate: 0 900px; transition: translate 400ms', 'translate: 0'],
  uncovered: ['clip-path: circle(0); transition: clip-path 150ms', 'clip-path: circle(150%)'],
  unrolled: ['max-height: 0; transition: max-height 150ms', 'max-height: 100%'],
};

export function randomBox(seed) {
  const pick = picker(seed);
  return {
    zIndex: pick([-1, 'auto', 5, 10, 1050, 99999, 99999]),
    alpha: pick([1, 1, 1, 0.5, 0]),
    takesPointer: pick([true, true, false]),
    size: pick(['popup', 'popup', 'popup', 'view', 'dot']),
    evidence: pick(['', '', '', 'role', 'class', 'name', 'focus']),
    when: pick(['before opening', 'unasked', 'after a hover', 'after a click', 'after a click']),
    entrance: pick(Object.keys(ENTRANCES)),
    isDeep: pick([true, false]),
    /** Whether the page's own content lies over it. */
    isCovered: pick([false, false, false, true]),
  };
}

/** Whether the manual says that the box shows over a menu, that it does not, or leaves that open. */
export function mustShow({ zIndex, alpha, takesPointer, size, evidence, when, isCovered }) {
  if (zIndex < 0 || !alpha || size === 'dot' || isCovered) return false;
  // What takes no pointer stays under the menu for as long as the pointer is in it.
  if (size === 'view' && !takesPointer) return evidence || alpha === 1 ? undefined : false;
  if (evidence === 'class') return true;
  if (when === 'before opening') return false;
  // Nothing behind a modal drawer can take focus.
  if (evidence === 'focus' && when !== 'after a click') return undefined;
  return !!evidence || (when !== 'unasked' && alpha === 1 && zIndex >= 10 && size !== 'view');
}

/** Puts a red box in a page, unseen. Gives it, and `show(point)`, which centres it on a point. */
export function prepareBox(
  page,
  { zIndex, alpha, takesPointer, size, evidence, entrance, isDeep, isCovered },
) {
  const node = Object.assign(page.createElement('div'), { id: 'box', tabIndex: -1 });
  const [before, after] = ENTRANCES[entrance];
  const look = `position: fixed; z-index: ${zIndex}; background: rgb(255 0 0 / ${alpha}); outline: 0;
    pointer-events: ${takesPointer ? 'auto' : 'none'}; ${before}`;
  node.style.cssText = `${look}; inset: 0`;
  if (evidence === 'role') node.role = 'listbox';
  if (evidence === 'class') node.className = 'nv-guest';
  if (evidence === 'name') page.getElementById('opener').setAttribute('aria-controls', 'box');
  const parent = isDeep ? page.querySelector('#deep') : page.body;
  if (entrance !== 'inserted') parent.append(node);
  if (isCovered) page.getElementById('behind-all').style.zIndex = 100000;

  async function show({ x, y }) {
    const side = size === 'dot' ? 10 : 40;
    const place = `left: ${x - side / 2}px; top: ${y - side / 2}px; width: ${side}px; height: ${side}px`;
    node.style.cssText = `${look}; ${size === 'view' ? 'left: 0; top: 0; width: 100%; height: 100%' : place}`;
    if (!node.isConnected) parent.append(node);
    node.getBoundingClientRect();
    node.style.cssText += after;
    if (evidence === 'focus') node.focus({ preventScroll: true });
    await Promise.allSettled(node.getAnimations().map(({ finished }) => finished));
  }
  return { node, show };
}
