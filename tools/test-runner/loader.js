// Runs in a test's page, in a run against the loader.
import '/dist/auto/navgrid.js';

/** Has a tag in the page until something has happened. */
async function showing(tag, until) {
  const element = document.documentElement.appendChild(document.createElement(tag));
  const result = await until(element);
  element.remove();
  return result;
}

/** The class of an element that the loader has to fetch. */
export const fetched = (tag) => showing(tag, () => customElements.whenDefined(tag));

// The first test must not race the second file. test/node/loader.test.js covers the time before it.
await showing('ui-subnav', async () => {
  const rules = globalThis[Symbol.for('navgrid.rules')];
  while (!rules.cutsPopup) await new Promise((resolve) => setTimeout(resolve, 10));
});
