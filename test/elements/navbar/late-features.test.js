// The features that navgrid.js leaves out: missing, added while a menu is open, and under the loader.
import {
  box,
  click,
  expect,
  isOnTop,
  isShown,
  loadPage,
  part,
  settled,
  takeWarnings,
  until,
} from '../../helpers/index.js';

const link = (id, attributes = '') => `<a id="${id}" href="/${id}" ${attributes}>${id}</a>`;
const bar = (attributes, content) =>
  `<ui-navbar id="bar" trigger="click" ${attributes}>${content}</ui-navbar>`;
const isGliding = ($) => !!$('bar').shadowRoot.querySelector('.gliding');

/** Each has the toggles that open it, a proof that its links are in reach without it, and one that it works. */
const FEATURES = {
  'mega-tabs': {
    element: 'subnav',
    markup: bar(
      '',
      `<ui-subnav id="shop" label="Shop" mega="tabs">
      <ui-subnav id="a" label="A">${link('one')}</ui-subnav><ui-subnav id="b" label="B">${link('two')}</ui-subnav></ui-subnav>`,
    ),
    opens: ['shop'],
    async inReach($, open) {
      await open('b');
      return isOnTop($('two'));
    },
    works: ($) =>
      ['one', 'two']
        .map($)
        .some((it) => isOnTop(it) && box(it).left > box(part($('a'), 'toggle')).right),
  },
  morph: {
    element: 'navbar',
    markup: bar(
      'transition="morph"',
      `<ui-subnav id="a" label="A">${link('one')}</ui-subnav><ui-subnav id="b" label="B">${link('two')}</ui-subnav>`,
    ),
    opens: ['a'],
    inReach: ($) => isOnTop($('one')),
    async works($) {
      $('bar').style.setProperty('--nv-duration', '60s');
      await click(part($('b'), 'toggle'));
      return until(() => isGliding($));
    },
  },
  'menu-keep': {
    element: 'navbar',
    markup: bar(
      'breakpoint="always" menu="overlay" menu-keep="brand end"',
      link('acme', 'slot="brand"') + link('one') + link('join', 'slot="end"'),
    ),
    opens: ['bar'],
    inReach: ($) => isOnTop($('one')) && isOnTop($('join')),
    works: ($) => isOnTop($('acme')) && box($('join')).bottom > innerHeight - 20,
  },
  'view-all': {
    element: 'navbar',
    markup: bar(
      'breakpoint="always" drilldown view-all-label="All {label}"',
      `<ui-subnav id="a">${link('beds', 'slot="label"')}${link('one')}</ui-subnav>`,
    ),
    opens: ['bar', 'a'],
    inReach: ($) => isOnTop($('beds')) && isOnTop($('one')),
    works: ($) =>
      !isShown($('beds')) && box(part($('a'), 'view-all')).top >= box(part($('a'), 'back')).bottom,
  },
};

for (const [name, { element, markup, opens, inReach, works }] of Object.entries(FEATURES)) {
  async function openWith(script) {
    const { window, document } = await loadPage(
      `<script type="module" src="${script}"></script><body style="margin: 0">${markup}`,
    );
    const $ = (id) => document.getElementById(id);
    const open = async (id) => {
      await $(id).updateComplete;
      await settled(document);
      await click(part($(id), 'toggle'));
      await settled(document);
    };
    for (const id of opens) await open(id);
    return { window, document, $, open };
  }

  describe(`the feature ${name}`, () => {
    it('leaves every link in reach while it is missing, and joins a menu that is open', async () => {
      const { window, document, $, open } = await openWith('/dist/lib/index.js');
      expect(await inReach($, open)).to.equal(true);
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`navgrid/features/${name}`);

      await window.eval(`import('/dist/lib/elements/${element}/features/${name}/index.js')`);
      await settled(document);
      expect(await works($)).to.equal(true);
    });

    it('is fetched by the loader, and the other three are not', async () => {
      const { window, $ } = await openWith('/dist/auto/navgrid.js');
      expect(await works($)).to.equal(true);
      const files = window.performance.getEntriesByType('resource').map((entry) => entry.name);
      const isFetched = (feature) => files.some((file) => file.includes(`/auto/${feature}-`));
      expect(Object.keys(FEATURES).filter(isFetched)).to.eql([name]);
    });
  });
}
