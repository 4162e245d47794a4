/** Waits until a frame has been laid out and painted, resize observers included. */
export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits, frame by frame, for a condition to give something truthy, and returns that. */
export async function until(condition, what = String(condition), timeout = 5000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const late = performance.now() > deadline;
    const result = await condition();
    if (result) return result;
    if (late) throw new Error(`Timed out waiting for ${what}`);
    await nextFrame();
  }
}

function* deepElements(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* deepElements(element.shadowRoot);
  }
}

// navgrid.css waits for the script with an animation that moves nothing. Firefox and WebKit leave
// it running on a subnav that was unrendered at the moment it was defined.
const isMotion = ({ animationName, playState, effect }) =>
  animationName !== 'nv-unscripted' &&
  playState === 'running' &&
  Number.isFinite(effect.getComputedTiming().endTime);

// An animation reads as finished a moment before its end is announced, and the menu put away.
const isAboutToGo = (box) => box.getAnimations().every(({ playState }) => playState === 'finished');

const isMoving = (root) =>
  root.getAnimations().some(isMotion) ||
  [...root.querySelectorAll('.closing[inert]')].some(isAboutToGo);

/** Waits until a document has painted with no element left to update and no transition running. */
export async function settled(page = document) {
  const isBusy = (element) =>
    element.isUpdatePending ||
    (element.shadowRoot?.firstElementChild && isMoving(element.shadowRoot));
  await nextFrame();
  await page.defaultView?.filesFetched?.([...deepElements(page)]);
  await nextFrame();
  await until(() => !isMoving(page) && ![...deepElements(page)].some(isBusy), 'the page to settle');
}
