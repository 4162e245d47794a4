// The morph between two panels, and the tabs of a mega panel.
import { NAVGRID_ALL, times } from '../sides.js';
import { printTimes } from '../stats.js';

const links = (count) => times(count, (n) => `<a href="#${n}">Link ${n}</a>`);
const columns = `<ui-row>${times(4, (n) => `<ui-col md="3"><h3>Group ${n}</h3>${links(8)}</ui-col>`)}</ui-row>`;
const bar = (attributes, content) =>
  `<ui-navbar breakpoint="md" trigger="click" ${attributes}>${content}</ui-navbar>
  ${times(30, (n) => `<p>Paragraph ${n} of the page under the bar.</p>`)}`;

/** Runs in the page: waits for the next paint, and then for the menus' motion to end. */
async function untilStill() {
  await window.painted();
  const roots = [...document.querySelectorAll('ui-navbar, ui-subnav')].map((it) => it.shadowRoot);
  const animations = roots.flatMap((root) => root.getAnimations());
  await Promise.allSettled(animations.map(({ finished }) => finished));
  await window.painted();
}

/** Gives a function that clicks a subnav's toggle, and waits until its links are shown and still. */
async function aimAt({ page }, id) {
  const toggle = await page.$(`#${id} >>> [part=toggle]`);
  const { x, y } = await toggle.clickablePoint();
  return async () => {
    await page.mouse.click(x, y);
    await page.evaluate(untilStill);
    const isShown = await page.$eval(`#${id} a`, (link) => link.checkVisibility());
    if (!isShown) throw new Error(`#${id} is not shown after the click.`);
  };
}

/** The CPU of opening each side's subnavs in turn, from the click until the motion has ended. */
async function compare(lab, sides, titles) {
  const samples = await lab.interleave(sides, async ({ tab, ids }) => {
    await tab.load();
    const steps = [];
    for (const id of ids) steps.push(await tab.cpu(await aimAt(tab, id)));
    return steps;
  });
  for (const [step, title] of titles.entries()) {
    console.log(title);
    const cpu = Object.entries(samples).map(([name, runs]) => [name, runs.map((run) => run[step])]);
    printTimes(Object.fromEntries(cpu), Object.keys(sides)[0]);
  }
}

export async function morph(lab) {
  const panels = `<ui-subnav id="small" label="Small">${links(8)}</ui-subnav>${links(3)}
    <ui-subnav id="large" label="Large" mega>${columns}</ui-subnav>`;
  const sides = {};
  const ids = ['small', 'large'];
  for (const name of ['fade', 'morph']) {
    sides[name] = { tab: await lab.tab(NAVGRID_ALL, bar(`transition="${name}"`, panels)), ids };
  }
  await compare(lab, sides, ['Opening a panel', "Going on to a sibling's"]);

  // If no script runs on its frames, a longer morph makes no more calls.
  for (const duration of ['150ms', '1500ms']) {
    const attributes = `transition="morph" style="--nv-duration: ${duration}"`;
    const tab = await lab.tab(NAVGRID_ALL, bar(attributes, panels));
    const open = (id) => async () => (await aimAt(tab, id))();
    console.log(`Script calls for a morph of ${duration}: ${await tab.calls(...ids.map(open))}`);
  }
}

export async function tabs(lab) {
  const departments = times(
    7,
    (n) => `<ui-subnav id="d${n}" label="Department ${n}">${columns}</ui-subnav>`,
  );
  const full = times(
    2,
    (n) => `<ui-subnav id="d${n}" label="Department ${n}" mega="full">${columns}</ui-subnav>`,
  );
  const shop = `<ui-subnav id="shop" label="Shop" mega="tabs">${departments}</ui-subnav>`;
  const sides = {
    'full panels': { tab: await lab.tab(NAVGRID_ALL, bar('', full)), ids: ['d0', 'd1'] },
    tabs: { tab: await lab.tab(NAVGRID_ALL, bar('', shop)), ids: ['shop', 'd1'] },
  };
  await compare(lab, sides, ['Opening the first department', 'Going on to the second']);
}
