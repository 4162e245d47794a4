import {
  box,
  click,
  expect,
  expectAccessible,
  isOnTop,
  isShown,
  loadPage,
  onCleanup,
  part,
  parts,
  setViewport,
  settled,
  type,
  until,
} from '../../helpers/index.js';
import { ASIDE, FOOTER, HEADER, LONG, SHORT } from './fixtures.js';

const SIDE = '<div slot="sidebar"><a id="side" href="/a">Side</a></div>';
const SCRIPT = '<script type="module" src="/src/all.ts"></script>';
// navgrid.css times a missing script with an animation, which would keep a page from settling.
const NO_TIMER = '<style>ui-navbar, ui-subnav { animation: none !important }</style>';
const pageOf = (attributes, content = SHORT, script = '') => `<html lang="en">
  <link rel="stylesheet" href="/dist/navgrid.css">${script}<body style="margin: 0">
  <ui-shell ${attributes}>${content}${ASIDE}${FOOTER}${SIDE}${HEADER}</ui-shell>`;

const places = (document) =>
  [...document.querySelectorAll('ui-shell > [slot], #content > *')].map((node) => {
    const { left, top, width } = box(node);
    return `${node.slot} ${[left, top, width].map(Math.round)}`;
  });

describe('a shell before its script', () => {
  for (const [attributes, content] of [
    ['', SHORT],
    ['dir="rtl" fixed="header sidebar"', LONG],
    ['sidebar="mini" aside="hidden"', SHORT],
    ['sidebar="compact" breakpoint="md"', SHORT],
    ['sidebar="hidden"', SHORT],
    ['aside="hidden"', `<ui-container>${SHORT}</ui-container>`],
  ]) {
    it(`has its regions where the script puts them: ${attributes || 'no attributes'}`, async () => {
      const before = await loadPage(pageOf(attributes, content));
      const after = await loadPage(pageOf(attributes, content, SCRIPT));
      expect(before.document.querySelector('ui-shell:defined')).to.equal(null);
      for (const width of [1200, 800, 400]) {
        await before.resize(width);
        await after.resize(width);
        expect(places(before.document), `${width}px`).to.eql(places(after.document));
      }
    });
  }

  it('keeps a side menu and a header bar in place', async () => {
    const page = (script) => `<link rel="stylesheet" href="/dist/navgrid.css">${NO_TIMER}${script}
      <body style="margin: 0"><ui-shell>
        <ui-navbar slot="header"><a slot="brand" href="/">Acme</a></ui-navbar>
        <ui-navbar slot="sidebar" vertical><a href="/a">A</a></ui-navbar>${SHORT}</ui-shell>`;
    const before = await loadPage(page(''), { width: 1200 });
    const after = await loadPage(page(SCRIPT), { width: 1200 });
    expect(places(before.document)).to.eql(places(after.document));
  });

  it('shows every region with scripts off, at any width', async () => {
    const { frame } = await loadPage(pageOf('sidebar="mini"'));
    frame.sandbox = 'allow-same-origin';
    await new Promise((resolve) => {
      frame.addEventListener('load', resolve);
      frame.src += '&again';
    });
    for (const width of [1200, 400]) {
      frame.width = width;
      await settled();
      const boxes = ['side', 'note', 'first'].map((id) => frame.contentDocument.getElementById(id));
      expect(boxes.map(isShown)).to.eql([true, true, true]);
      expect(box(frame.contentDocument.getElementById('content')).width).to.be.above(350);
    }
  });
});

async function loadDashboard() {
  const response = await fetch('/demo/dashboard.html');
  const html = await response.text();
  return loadPage(html.replace('<head>', `<head><base href="/demo/">${NO_TIMER}`));
}

describe('the dashboard', () => {
  for (const scheme of ['light', 'dark']) {
    it(`passes axe and fits its window, ${scheme}`, async () => {
      await setViewport(1200, 700);
      const { document, resize } = await loadDashboard();
      document.documentElement.style.colorScheme = scheme;
      for (const width of [1200, 320]) {
        await resize(width);
        const { scrollWidth, clientWidth } = part(document.querySelector('ui-shell'), 'main');
        expect(scrollWidth).to.equal(clientWidth);
        await expectAccessible(document, { tags: ['best-practice'] });
      }
    });
  }

  it('reflows its cards when the sidebar folds, and pages its table', async () => {
    await setViewport(1100, 700);
    const { document } = await loadDashboard();
    const lines = () =>
      new Set([...document.querySelectorAll('.stat')].map((card) => box(card).top)).size;
    onCleanup(() => localStorage.clear());
    expect(lines()).to.equal(2);
    await click(document.querySelector('[data-toggle=sidebar]'));
    await until(() => lines() === 1);

    const pagination = document.querySelector('ui-pagination');
    pagination.scrollIntoView();
    await click(part(pagination, 'next'));
    await until(() => document.querySelector('tbody th').textContent === '#11278');
  });

  it('shows a view for each link of its sidebar, and marks that link', async () => {
    await setViewport(1200, 700);
    onCleanup(() => localStorage.clear());
    const { document } = await loadPage('/demo/dashboard.html');
    const links = [...document.querySelectorAll('[slot=sidebar] a[href^="#"]:not([slot=brand])')];
    const views = new Set();
    for (const link of links.reverse()) {
      link.click();
      await until(
        () =>
          link.ariaCurrent === 'page' &&
          link.textContent.includes(document.querySelector('h1').textContent),
      );
      views.add(
        [...document.querySelectorAll('.card')]
          .filter(isShown)
          .map((card) => card.innerText)
          .join(),
      );
    }
    expect([links.length, views.size, views.has('')]).to.eql([14, 14, false]);
  });

  it('keeps its colours over a reload', async () => {
    onCleanup(() => localStorage.clear());
    const first = await loadPage('/demo/dashboard.html');
    first.window.location.hash = '#/settings';
    const dark = first.document.querySelector('[value=dark]');
    await until(() => isShown(dark));
    await click(dark);
    const { document } = await loadPage('/demo/dashboard.html');
    expect(document.documentElement.style.colorScheme).to.equal('dark');
    expect(document.querySelector('[value=dark]').checked).to.equal(true);
  });

  it('shows what a search finds on a phone, and writes its numbers one way', async () => {
    onCleanup(() => localStorage.clear());
    const { document } = await loadPage('/demo/dashboard.html', { width: 360 });
    const status = document.querySelector('.paging p');
    await click(document.querySelector('[type=search]'));
    await type('#1');
    await until(() => isOnTop(document.querySelector('tbody th')));
    await until(() => document.querySelector('[slot=sidebar] [aria-current]').hash === '#/orders');
    await click(parts(document.querySelector('ui-pagination'), 'page').at(-1));
    expect(status.textContent).to.equal('1,279–1,284 of 1,284 orders');
  });
});

describe('the recipes', () => {
  it('mark the page of the address, after Back too', async () => {
    const { window, document } = await loadPage('/demo/recipes/pagination-links.html');
    const current = () => part(document.querySelector('ui-pagination'), 'current').textContent;
    window.location.hash = '#/orders/12';
    await until(() => current() === '12');
    await click(part(document.querySelector('ui-pagination'), 'next'));
    await until(() => window.location.hash === '#/orders/13');
    window.history.back();
    await until(() => current() === '12');
  });

  it('give a phone an "On this page" bar as wide as the header, and headings room under it', async () => {
    const { window, document } = await loadPage('/demo/recipes/docs.html', { width: 360 });
    const [header, bar] = [...document.querySelectorAll('ui-navbar')];
    window.location.hash = '#retries';
    await settled(document);
    expect(box(bar).width).to.be.closeTo(box(header).width, 1);
    expect(box(document.querySelector('#retries h2')).top - box(bar).bottom).to.be.within(16, 32);
  });
});
