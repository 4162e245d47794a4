// Real input, sent by the browser's driver. A target is an element or a point `{ x, y }`.
import { onCleanup } from './cleanup.js';
import { command } from './command.js';
import { nextFrame } from './wait.js';

const heldButtons = new Set();
let mouse;

async function send(name, ...args) {
  await command(name, ...args);
  await nextFrame();
}

/** The middle of an element in the test's window, through any frames around it. */
function middleOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const point = { x: left + width / 2, y: top + height / 2 };
  for (let view = element.ownerDocument.defaultView; view !== window; view = view.parent) {
    const frame = view.frameElement.getBoundingClientRect();
    point.x += frame.left;
    point.y += frame.top;
  }
  return point;
}

function coordinates(target) {
  if (!target) throw new Error(`Cannot point at ${target}.`);
  if (!target.nodeType) return [Math.round(target.x), Math.round(target.y)];
  if (!target.getClientRects().length) {
    throw new Error(`Cannot point at <${target.localName}>: it is not rendered.`);
  }
  const { x, y } = middleOf(target);
  if (x < 0 || y < 0 || x >= innerWidth || y >= innerHeight) {
    throw new Error(`Cannot point at <${target.localName}>: ${x}, ${y} is outside the window.`);
  }
  return coordinates({ x, y });
}

/** Leaves the mouse where the next test's elements are least likely to appear under it. */
export async function parkMouse() {
  for (const button of heldButtons) await mouseUp(button);
  mouse = [innerWidth - 1, innerHeight - 1];
  await command('move', mouse);
}

function sendMouse(name, ...args) {
  onCleanup(parkMouse, { last: true });
  return send(name, ...args);
}

const keyNamed = (name) => (name === 'Space' ? ' ' : name);

/** Presses keys in turn: `press('Tab', 'Shift+Tab', 'Space')`. */
export async function press(...chords) {
  for (const chord of chords) await send('press', chord.split(/\+(?=.)/).map(keyNamed));
}

/** Holds a key down while an action runs: `hold('Control', () => click(link))`. */
export async function hold(key, action) {
  await command('keyDown', keyNamed(key));
  try {
    await action();
  } finally {
    await send('keyUp', keyNamed(key));
  }
}

/** Types text into whatever has focus. */
export const type = (text) => send('type', text);

/** Moves the mouse to a target, at once or along a straight line of `steps` moves. */
export async function hover(target, { steps = 1 } = {}) {
  const from = mouse;
  mouse = coordinates(target);
  const pointAt = (share) =>
    mouse.map((to, axis) => Math.round(from[axis] + (to - from[axis]) * share));
  await sendMouse(
    'move',
    ...Array.from({ length: steps }, (_, step) => pointAt((step + 1) / steps)),
  );
}

/** Moves the mouse to a target and clicks. It never scrolls. */
export async function click(target, { button = 'left' } = {}) {
  mouse = coordinates(target);
  await sendMouse('click', ...mouse, button);
}

export function mouseDown(button = 'left') {
  heldButtons.add(button);
  return sendMouse('mouseDown', button);
}

export function mouseUp(button = 'left') {
  heldButtons.delete(button);
  return send('mouseUp', button);
}

/** Turns the wheel over a target, by `{ x, y }` pixels. */
export async function wheel(target, { x = 0, y = 0 }) {
  await hover(target);
  await send('wheel', x, y);
}

/** Taps a target with a finger. See `withTouch`. */
export const tap = async (target) => sendMouse('tap', ...coordinates(target));

/** Drags a finger from a target by `{ x, y }` pixels, and calls `whileDown` before it lets go. */
export async function drag(target, { x = 0, y = 0 }, whileDown) {
  const STEPS = 6;
  const [left, top] = coordinates(target);
  await send('touchStart', left, top);
  try {
    for (let step = 1; step <= STEPS; step++) {
      await send(
        'touchMove',
        Math.round(left + (x * step) / STEPS),
        Math.round(top + (y * step) / STEPS),
      );
    }
    await whileDown?.();
  } finally {
    await send('touchEnd');
  }
}
