import { grids, mountMarkup, untilLaidOut } from '../sides.js';
import { printTimes } from '../stats.js';

const COLUMNS = 2000;
// Each width, and the columns a line that every side must then show.
const WIDTHS = [
  [800, 2],
  [500, 1],
  [800, 2],
  [1280, 4],
];

async function openGrids(lab) {
  const tabs = {};
  for (const [name, { head }] of Object.entries(grids)) tabs[name] = await lab.tab(await head(lab));
  return tabs;
}

const mountGrid = (tab, name) => mountMarkup(tab, grids[name].markup(COLUMNS), untilLaidOut, 4);

export async function mount(lab) {
  const times = await lab.interleave(await openGrids(lab), async (tab, name) => {
    await tab.load();
    return mountGrid(tab, name);
  });
  printTimes(times, 'floor');
}

async function sweep({ page }) {
  for (const [width, perLine] of WIDTHS) {
    await page.setViewport({ width, height: 800 });
    await page.evaluate(untilLaidOut, perLine);
  }
}

export async function resize(lab) {
  const tabs = await openGrids(lab);
  for (const [name, tab] of Object.entries(tabs)) {
    await tab.load();
    await mountGrid(tab, name);
  }
  const times = await lab.interleave(
    tabs,
    async (tab) => (await tab.cpu(() => sweep(tab))) / WIDTHS.length,
  );
  const calls = {};
  for (const [name, tab] of Object.entries(tabs)) {
    const inSweep = await tab.calls(
      () => mountGrid(tab, name),
      () => sweep(tab),
    );
    calls[name] = Math.ceil(inSweep / WIDTHS.length);
  }
  printTimes(times, 'floor', (name) => ({ 'function calls': calls[name] }));
}
