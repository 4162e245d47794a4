// Runs in a test's page, in a run against the loader.
import '/dist/auto/navgrid.js';

const OURS = /^ui-(navbar|subnav|shell|breadcrumb|pagination)$/;

const pause = () => new Promise((resolve) => setTimeout(resolve, 10));

/** `settled()` waits for this. test/node/loader.test.js covers the time before the files have come. */
window.filesFetched = async (elements) => {
  const ours = elements.filter(({ localName }) => OURS.test(localName));
  await Promise.all(ours.map(({ localName }) => customElements.whenDefined(localName)));
  await Promise.all(ours.map(({ updateComplete }) => updateComplete));
  const hasMenu = ours.some(({ localName }) => /nav/.test(localName));
  // A sign of a visitor brings the second file at once.
  if (hasMenu) dispatchEvent(new Event('pointerover'));
  while (hasMenu && !globalThis[Symbol.for('navgrid.rules')].cutsPopup) await pause();
};

/** The class of an element that the loader has to fetch. A root outside the page disturbs no test. */
export function fetched(tag) {
  document.createElement('div').attachShadow({ mode: 'open' }).append(document.createElement(tag));
  return customElements.whenDefined(tag);
}
