// navgrid-early.js and navgrid.css, before the script and when it comes.
import {
  box,
  click,
  expect,
  isOnTop,
  isShown,
  loadPage,
  settled,
  takeWarnings,
  until,
} from '../helpers/index.js';
import { STYLESHEET } from './example.js';

const ITEMS = `<a slot="brand" href="#home">Acme</a><a id="docs" href="#docs">Docs</a>
  <ui-subnav id="shop" label="Shop"><a id="anvils" href="#anvils">Anvils</a><a id="hammers" href="#hammers">Hammers</a></ui-subnav>
  <ui-subnav id="help"><a id="parent" slot="label" href="#help">Help</a><a id="faq" href="#faq">FAQ</a></ui-subnav>
  <ui-subnav id="off" label="Off" disabled><a href="#x">None</a></ui-subnav>`;

async function loadEarly(body, width) {
  const { window, document } = await loadPage(
    `${STYLESHEET}<script src="/dist/navgrid-early.js"></script>
    <style>body { margin: 0 } :not(:defined) { animation-play-state: paused }</style>${body}<main>Text</main>`,
    { width, height: 500 },
  );
  return {
    $: (id) => document.getElementById(id),
    top: () => box(document.querySelector('main')).top,
    async addScript(file = 'navgrid-all.js') {
      const script = { type: 'module', src: `/dist/${file}` };
      document.head.append(Object.assign(document.createElement('script'), script));
      await until(() => window.customElements.get('ui-navbar'));
      await settled(document);
    },
  };
}
const loadBar = (attributes, width) =>
  loadEarly(`<ui-navbar id="bar" breakpoint="md" ${attributes}>${ITEMS}</ui-navbar>`, width);

describe('before the script', () => {
  for (const [attributes, x] of [
    ['', 375],
    ['position="sticky" container menu="drawer"', 378],
    ['toggle-position="start"', 25],
    ['dir="rtl" layout="two-rows"', 25],
  ]) {
    it(`a click on the burger opens <ui-navbar ${attributes}>, and it stays open`, async () => {
      const { $, addScript } = await loadBar(attributes, 400);
      await click({ x: 200, y: 28 });
      expect(isShown($('docs')), 'after a click on the bare bar').to.equal(false);
      await click({ x, y: 28 });
      expect(isOnTop($('docs'))).to.equal(true);
      await click($('shop'));
      expect(box($('hammers')).top).to.be.at.least(box($('anvils')).bottom);
      expect(box($('help')).top).to.be.at.least(box($('hammers')).bottom);

      await addScript();
      expect(isOnTop($('hammers'))).to.equal(true);
    });
  }

  it('a second click closes it', async () => {
    const { $ } = await loadBar('', 400);
    await click({ x: 375, y: 28 });
    await click({ x: 375, y: 28 });
    expect(isShown($('docs'))).to.equal(false);
  });

  it('a subnav opens over the page, moves nothing, and stays open', async () => {
    const { $, top, addScript } = await loadBar('', 780);
    const places = () => [top(), box($('help')).left, box($('help')).top];
    const before = places();
    await click($('shop'));
    expect([$('anvils'), $('hammers')].map(isOnTop)).to.eql([true, true]);
    expect(places()).to.eql(before);
    await addScript();
    expect(isOnTop($('hammers'))).to.equal(true);
  });

  it('a click elsewhere closes a subnav, and a parent link or a disabled one opens none', async () => {
    const { $ } = await loadBar('', 780);
    await click($('shop'));
    await click($('parent'));
    await click($('off'));
    expect($('bar').querySelector('[open]')).to.equal(null);
  });

  it('it leaves a drawn menu to the script', async () => {
    const { $, addScript } = await loadBar('trigger="click"', 780);
    await addScript();
    await click($('shop'));
    await settled($('bar').ownerDocument);
    expect($('shop').open).to.equal(true);
  });
});

describe('a remembered sidebar, before the script', () => {
  afterEach(() => localStorage.clear());

  for (const [attributes, stored, left] of [
    ['', '{"version":1,"sidebar":"mini"}', 50],
    ['sidebar="hidden"', '{"version":1,"sidebar":"full"}', 200],
    ['resizable', '{"version":1,"width":320}', 320],
    ['resizable', '{"version":1,"width":"wide","sidebar":"huge"}', 200],
    ['sidebar="compact"', '{"version":2,"sidebar":"mini"}', 150],
    ['', '{', 200],
  ]) {
    it(`has its width with ${stored} in <ui-shell ${attributes}>`, async () => {
      localStorage.setItem('navgrid:early', stored);
      const { $, addScript } = await loadEarly(
        `<ui-shell remember="early" breakpoint="sm" ${attributes}><p slot="sidebar">Side</p><p id="text">Text</p></ui-shell>`,
        780,
      );
      expect(box($('text')).left).to.equal(left);
      await addScript();
      expect(box($('text')).left).to.equal(left);
    });
  }
});

describe('an element that no script has defined', () => {
  it('gets one warning, which names its file and its entry', async () => {
    const pages = '<ui-pagination pages="3"></ui-pagination>'.repeat(2);
    const { addScript } = await loadEarly(`<ui-navbar></ui-navbar>${pages}`, 780);
    await addScript('navgrid.js');
    const warnings = [];
    await until(() => warnings.push(...takeWarnings()));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/<ui-pagination>.*navgrid\/pagination.*navgrid-all\.js/);
  });
});
