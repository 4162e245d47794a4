// Everything a browser test needs. Importing it also cleans up after each test, and fails one
// that leaves an uncaught error or a warning that it did not take.
import './hooks.js';

export { expect } from 'chai';
export { expectAccessible } from './axe.js';
export { onCleanup } from './cleanup.js';
export { devtools, pixels, screenshot, setMedia, setViewport } from './device.js';
export { engine, except, withDevtools, withMedia, withTouch } from './engines.js';
export { click, drag, hold, hover, mouseDown, mouseUp, press, tap, type, wheel } from './input.js';
export { activeElement, box, isOnTop, isShown, part, parts, recordEvents } from './inspect.js';
export { BOOTSTRAP_CSS, isQuick, withLibraries, withStyles } from './libraries.js';
export { addStyles, followedLinks, loadPage, mount } from './mount.js';
export { takeErrors, takeWarnings } from './problems.js';
export { nextFrame, settled, until } from './wait.js';
