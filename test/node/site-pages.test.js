import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read } from '../../tools/site/html.js';
import { drawn, serveSite, watchedPage } from './site-helpers.js';

const { base, files } = await serveSite();
const { page, problems } = await watchedPage(base);
const axeSource = read('node_modules/axe-core/axe.min.js');
const VIEWS = [
  { width: 360, scheme: 'dark' },
  { width: 1280, scheme: 'light' },
];

async function setView({ width, scheme }) {
  await page.setViewport({ width, height: 800 });
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: scheme },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
}

async function faultsInView() {
  // axe takes a link that is half scrolled under the menu's filter for too small a target.
  document.querySelector('#manual-menu a')?.scrollIntoView({ block: 'end', behavior: 'instant' });
  const { scrollWidth, clientWidth } = document.documentElement;
  // A framed page is checked as a page of its own.
  const { violations } = await window.axe.run({
    runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
    resultTypes: ['violations'],
    iframes: false,
    preload: false,
  });
  return [
    ...(scrollWidth > clientWidth ? [`Scrolls sideways by ${scrollWidth - clientWidth} px`] : []),
    ...violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ];
}

const texts = new Map();

async function isBroken(link, ownIds) {
  const [address, fragment] = link.split('#');
  if (!link.startsWith(new URL(base).origin)) return false;
  if (!texts.has(address)) {
    const response = await fetch(address);
    texts.set(address, response.ok && (await response.text()));
  }
  if (texts.get(address) === false) return true;
  // A #/route stands for another page.
  if (!fragment || fragment.startsWith('/')) return false;
  const id = decodeURIComponent(fragment);
  return address === page.url()
    ? !ownIds.includes(id)
    : !texts.get(address).includes(` id="${id}"`);
}

async function brokenLinks() {
  const ids = await page.$$eval('[id]', (nodes) => nodes.map(({ id }) => id));
  const links = await page.$$eval('a[href], form[action], iframe[src]', (nodes) =>
    nodes.map((node) => node.href ?? node.action ?? node.src),
  );
  const broken = [];
  for (const link of new Set(links))
    if (await isBroken(link, ids)) broken.push(`Broken link: ${link}`);
  return broken;
}

// The manual's examples are parts of pages, and have a test of their own.
const pages = files.filter((file) => /^(?!manual\/examples\/).*\.html$/.test(file));

for (const path of [...pages, 'search.html?q=menu']) {
  test(`${path} is sound at 360 and 1280 px`, async () => {
    await setView(VIEWS[0]);
    await page.goto(base + path);
    if (path.includes('?q=')) await page.waitForSelector('#results a');
    await page.evaluate(axeSource);
    const faults = await brokenLinks();
    for (const view of VIEWS) {
      await setView(view);
      await drawn(page);
      faults.push(
        ...(await page.evaluate(faultsInView)).map((fault) => `${view.width} px: ${fault}`),
      );
    }
    assert.deepEqual([...faults, ...problems()], []);
  });
}
