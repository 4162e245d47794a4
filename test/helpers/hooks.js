import { cleanUp } from './cleanup.js';
import { parkMouse, press } from './input.js';
import { holdLinks } from './mount.js';
import { takeErrors, takeWarnings, watchProblems } from './problems.js';
import { nextFrame, until } from './wait.js';

/** Notes the state of the page, and gives a function that brings it back. */
function snapshot() {
  const { documentElement, head, body } = document;
  const nodes = new Set([...head.childNodes, ...body.childNodes]);
  const attributes = [documentElement, body].map((element) => [
    element,
    [...element.attributes].map(({ name, value }) => [name, value]),
  ]);
  const address = location.href;

  return async () => {
    for (const node of [...head.childNodes, ...body.childNodes])
      if (!nodes.has(node)) node.remove();
    // Elements undo their own changes to the page first.
    await nextFrame();
    for (const [element, saved] of attributes) {
      for (const name of element.getAttributeNames()) element.removeAttribute(name);
      for (const [name, value] of saved) element.setAttribute(name, value);
    }
    if (location.href !== address) history.replaceState(null, '', address);
    scrollTo({ left: 0, top: 0, behavior: 'instant' });
    await resetTabOrder();
  };
}

/** Once focus is in Firefox's toolbar, only the keyboard brings it back. */
async function tabBackIn() {
  const landing = document.body.appendChild(document.createElement('button'));
  await until(async () => {
    // Firefox 128 hands a Tab on to its toolbar only from the end of the page.
    landing.focus();
    await press('Tab');
    return document.hasFocus();
  }, 'focus to return to the page');
  landing.remove();
}

/** Makes the next Tab start from the top of the page, even if the last one left it. */
async function resetTabOrder() {
  if (!document.hasFocus()) await tabBackIn();
  window.focus();
  getSelection().removeAllRanges();
  document.body.tabIndex = -1;
  document.body.focus({ preventScroll: true });
  document.body.blur();
  document.body.removeAttribute('tabindex');
}

let restorePage;

watchProblems(window);
holdLinks(window);

before(async () => {
  await parkMouse();
  await resetTabOrder();
});

beforeEach(() => {
  restorePage = snapshot();
});

afterEach(async function () {
  await restorePage();
  await cleanUp();

  const test = this.currentTest;
  if (test.currentRetry()) console.log(`Tried a second time: ${test.fullTitle()}`);
  const problems = [
    ...takeErrors().map((error) => `Uncaught: ${error}`),
    ...takeWarnings().map((warning) => `Unexpected warning: ${warning}`),
  ];
  // Throwing here would make Mocha drop the rest of the file.
  if (problems.length) {
    test.state = 'failed';
    test.err = new Error([test.err?.message ?? [], problems].flat().join('\n'));
  }
  // The runner hangs on a failure that holds a DOM node, which it cannot send.
  for (const side of ['actual', 'expected']) {
    if (typeof test.err?.[side] === 'object') test.err[side] = describeValue(test.err[side]);
  }
});

function describeValue(value) {
  const replace = (_, item) =>
    item?.nodeType ? (item.outerHTML?.slice(0, 200) ?? item.nodeName) : item;
  try {
    return JSON.stringify(value, replace, 2);
  } catch {
    return String(value);
  }
}
