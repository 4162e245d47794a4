import { BOOTSTRAP, NAVGRID, times } from '../sides.js';
import { printTimes } from '../stats.js';

const text = times(30, (n) => `<p>Paragraph ${n} of the page under the bar.</p>`);
const links = (count, wrap) => times(count, (n) => wrap(`href="#${n}">Link ${n}</a>`));

const sides = {
  Bootstrap: {
    head: `<link rel="stylesheet" href="${BOOTSTRAP}/css/bootstrap.min.css">
      <script src="${BOOTSTRAP}/js/bootstrap.bundle.min.js"></script>`,
    body: `<nav class="navbar navbar-expand-md"><div class="container-fluid">
      <a class="navbar-brand" href="#">Acme</a>
      <button class="navbar-toggler" data-bs-toggle="collapse" data-bs-target="#menu">
        <span class="navbar-toggler-icon"></span></button>
      <div class="collapse navbar-collapse" id="menu"><ul class="navbar-nav">
        ${links(5, (link) => `<li class="nav-item"><a class="nav-link" ${link}</li>`)}
        <li class="nav-item dropdown">
          <button class="nav-link dropdown-toggle" data-bs-toggle="dropdown">Products</button>
          <ul class="dropdown-menu">${links(8, (link) => `<li><a class="dropdown-item" ${link}</li>`)}</ul>
      </ul></div></div></nav>`,
    panel: ['.dropdown-toggle', '.dropdown-item'],
    menu: ['.navbar-toggler', '.nav-link'],
  },
  navgrid: {
    head: NAVGRID,
    body: `<ui-navbar breakpoint="md" trigger="click"><a slot="brand" href="#">Acme</a>
      ${links(5, (link) => `<a ${link}`)}
      <ui-subnav label="Products">${links(8, (link) => `<a ${link}`)}</ui-subnav></ui-navbar>`,
    panel: ['ui-subnav >>> [part=toggle]', 'ui-subnav > a'],
    menu: ['ui-navbar >>> [part=toggle]', 'ui-navbar > a:not([slot])'],
  },
};

/** Runs in the page: marks the press, and the end of the first frame after the click. */
function markInput(label, revealed) {
  const isShown = () => document.querySelector(revealed).checkVisibility();
  if (isShown()) throw new Error(`${revealed} is shown before the click.`);
  addEventListener('pointerdown', () => console.timeStamp(`${label} start`), true);
  window.opened = new Promise((resolve) => addEventListener('click', resolve, true))
    .then(window.painted)
    .then(() => {
      console.timeStamp(`${label} end`);
      if (!isShown()) throw new Error(`${revealed} is not shown after the click.`);
    });
}

async function compare(lab, what, width, slowdown) {
  const tabs = {};
  for (const [name, { head, body }] of Object.entries(sides)) {
    tabs[name] = await lab.tab(head, body + text, width);
  }
  let labels;
  let count = 0;
  // Marks in a trace, because the animation that follows the first paint must not count.
  const events = await tabs.navgrid.traceBrowser(async () => {
    labels = await lab.interleave(tabs, async (tab, name) => {
      const { page } = tab;
      const [toggle, revealed] = sides[name][what];
      const label = `sample ${count++}`;
      await tab.load();
      await page.hover(toggle);
      await page.evaluate(async () => {
        await window.painted();
        await Promise.all(document.getAnimations().map(({ finished }) => finished));
      });
      await page.evaluate(markInput, label, revealed);
      await page.emulateCPUThrottling(slowdown);
      await Promise.all([page.mouse.down(), page.mouse.up()]);
      await page.evaluate(() => window.opened);
      await page.emulateCPUThrottling(1);
      await page.mouse.move(0, 700);
      return label;
    });
  });
  const threadTimeAt = (mark) => events.find(({ args }) => args?.data?.message === mark).tts / 1000;
  const cpu = (label) => threadTimeAt(`${label} end`) - threadTimeAt(`${label} start`);
  console.log(`The ${what}, ${slowdown > 1 ? `CPU slowed ${slowdown} times` : 'full speed'}`);
  printTimes(
    Object.fromEntries(Object.entries(labels).map(([name, side]) => [name, side.map(cpu)])),
    'Bootstrap',
  );
  await lab.closeTabs();
}

export async function open(lab) {
  for (const slowdown of [1, 4]) {
    await compare(lab, 'panel', 1280, slowdown);
    await compare(lab, 'menu', 390, slowdown);
  }
}
