import { NAVGRID_ALL, times } from '../sides.js';
import { printTimes } from '../stats.js';

const MOVES = 40;

const pageWith = (
  links,
) => `<ui-shell resizable remember="bench" fixed="header sidebar" layout="sidebar-first">
  <ui-navbar slot="header">${times(5, (n) => `<a href="/top/${n}">Link ${n}</a>`)}</ui-navbar>
  <ui-navbar slot="sidebar" vertical current="url">${times(links, (n) => `<a href="/${n}">Page ${n}</a>`)}</ui-navbar>
  <div>${times(100, (n) => `<p>Paragraph ${n}</p>`)}</div></ui-shell>`;

/** Runs in the page: counts its writes to storage. */
function countWrites() {
  const { setItem } = Storage.prototype;
  window.writes = 0;
  Storage.prototype.setItem = function (...entry) {
    window.writes++;
    setItem.apply(this, entry);
  };
}

async function grab(tab) {
  await tab.settled();
  await tab.page.evaluate(countWrites);
  await tab.page.mouse.move(202, 400);
  await tab.page.mouse.down();
  await tab.painted();
}

async function move(tab) {
  for (let step = 1; step <= MOVES; step++) {
    await tab.page.mouse.move(202 + 4 * step, 400);
    await tab.painted();
  }
}

/** Lets go, and gives the writes to storage before and after that. */
async function drop({ page, painted }) {
  const during = await page.evaluate(() => window.writes);
  await page.mouse.up();
  await painted();
  const [writes, stored] = await page.evaluate(() => [
    window.writes,
    localStorage['navgrid:bench'],
  ]);
  if (JSON.parse(stored).width !== 200 + 4 * MOVES) throw new Error(`The drag stored ${stored}.`);
  await page.evaluate(() => localStorage.clear());
  return { 'writes while down': during, 'writes at the end': writes - during };
}

/** Dragging the handle of a resizable sidebar, per move. */
export async function drag(lab) {
  const tabs = {};
  const counts = {};
  for (const links of [30, 300])
    tabs[`${links} links`] = await lab.tab(NAVGRID_ALL, pageWith(links));
  const script = await lab.interleave(tabs, async (tab) => {
    await tab.load();
    await grab(tab);
    const cpu = await tab.scriptCpu(() => move(tab));
    await drop(tab);
    return cpu / MOVES;
  });
  for (const [name, tab] of Object.entries(tabs)) {
    const calls = await tab.calls(
      () => grab(tab),
      () => move(tab),
    );
    counts[name] = { 'calls a move': (calls / MOVES).toFixed(1), ...(await drop(tab)) };
  }
  console.log('Script for each move of the handle');
  printTimes(script, '30 links', (name) => counts[name]);
}
