// What each library needs in a page's head, and its markup.
import { resolve } from 'node:path';
import { bundle } from '../tools/sizes.js';

/** The two lines that the README tells users to write. */
export const NAVGRID = `<link rel="stylesheet" href="/dist/navgrid.css">
  <script type="module" src="/dist/auto/navgrid.js"></script>`;
export const NAVGRID_ALL = NAVGRID.replace('auto/navgrid.js', 'navgrid-all.js');
export const NAVGRID_WHOLE = NAVGRID.replace('auto/', '');
export const BOOTSTRAP = '/bench/node_modules/bootstrap/dist';

const carbon = (...files) =>
  files.map((file) => `import '@carbon/web-components/es/components/${file}.js';`).join('');

/** Modules that load a part of a peer, and nothing else of it. */
export const imports = {
  carbonGrid: carbon('grid/grid', 'grid/column'),
  carbonShell: carbon('ui-shell/index'),
  ionicGrid: ['grid', 'row', 'col']
    .map(
      (
        name,
      ) => `import { defineCustomElement as ${name} } from '@ionic/core/components/ion-${name}.js';
        ${name}();`,
    )
    .join(''),
  bootstrapMenus: `import 'bootstrap/js/src/dropdown.js'; import 'bootstrap/js/src/collapse.js';`,
};

export const bundlePeer = async (code, minify = false) =>
  (await bundle(code, { from: resolve('bench/entry.js'), minify })).code;

export const times = (count, markup) =>
  Array.from({ length: count }, (_, index) => markup(index)).join('');

const grid = (row, rowAttributes, col, colAttributes) => (columns) =>
  times(
    columns / 4,
    () =>
      `<${row} ${rowAttributes}>${times(4, (n) => `<${col} ${colAttributes}>Cell ${n}</${col}>`)}</${row}>`,
  );

// What Carbon's grid takes from its page stylesheet.
export const CARBON_PAGE_STYLES = `<style>
  :root { --cds-grid-gutter: 2rem; --cds-grid-columns: 4; --cds-grid-margin: 0 }
  @media (width >= 42rem) { :root { --cds-grid-columns: 8; --cds-grid-margin: 1rem } }
  @media (width >= 66rem) { :root { --cds-grid-columns: 16 } }
</style>`;

/** Rows of four columns: one a line on a phone, two on a tablet, four on a desktop. */
export const grids = {
  floor: {
    head: () => '<script type="module" src="/bench/floor.js"></script>',
    markup: grid('floor-row', '', 'floor-col', 'span="12 md:6 lg:3"'),
  },
  navgrid: {
    head: () => NAVGRID,
    markup: grid('ui-row', '', 'ui-col', 'span="12 md:6 lg:3"'),
  },
  Bootstrap: {
    head: () => `<link rel="stylesheet" href="${BOOTSTRAP}/css/bootstrap-grid.min.css">
      <style>* { box-sizing: border-box } body { padding: 0 12px }</style>`,
    markup: grid('div', 'class="row"', 'div', 'class="col-12 col-md-6 col-lg-3"'),
  },
  Carbon: {
    head: async (lab) => CARBON_PAGE_STYLES + lab.script(await bundlePeer(imports.carbonGrid)),
    markup: grid('cds-grid', '', 'cds-column', 'sm="4" md="4" lg="4"'),
  },
  Ionic: {
    head: async (lab) => lab.script(await bundlePeer(imports.ionicGrid)),
    markup: grid('ion-row', '', 'ion-col', 'size="12" size-md="6" size-lg="3"'),
  },
};

/** Runs in the page: waits for the first paint in which the last row has so many columns a line. */
export async function untilLaidOut(perLine) {
  for (let frame = 0; frame < 300; frame++) {
    await window.painted();
    const boxes = [...document.body.lastElementChild.children].map((column) =>
      column.getBoundingClientRect(),
    );
    const inFirstLine = boxes.filter(({ top }) => top === boxes[0].top).length;
    if (inFirstLine === perLine && boxes[0].width > (0.7 * innerWidth) / perLine) return;
  }
  throw new Error(`The last row never had ${perLine} columns a line.`);
}

/** The CPU from setting the body's markup until `until`, which runs in the page, has resolved. */
export async function mountMarkup(tab, markup, until, argument) {
  await tab.page.evaluate((text) => (window.markup = text), markup);
  return tab.cpu(() =>
    tab.page.evaluate(`document.body.innerHTML = markup; (${until})(${argument})`),
  );
}
