import '../../../src/elements/pagination/index.js';
import {
  activeElement,
  addStyles,
  box,
  click,
  expect,
  expectAccessible,
  followedLinks,
  hold,
  hover,
  isShown,
  mount,
  part,
  parts,
  press,
  recordEvents,
  setMedia,
  settled,
  setViewport,
  takeWarnings,
  tap,
  until,
  withMedia,
  withTouch,
  BOOTSTRAP_CSS,
  withStyles,
} from '../../helpers/index.js';

const pager = (attributes) => mount(`<ui-pagination ${attributes}></ui-pagination>`);
const shown = (host) =>
  [...host.shadowRoot.querySelectorAll('[part~=page], [part~=gap]')].map(
    (node) => node.textContent,
  );
const number = (host, page) => parts(host, 'page').find((node) => node.textContent === `${page}`);
const current = (host) => part(host, 'current').textContent;
const isDisabled = (host, name) => part(host, name).getAttribute('aria-disabled') === 'true';
const asked = (events) => events.map((event) => event.detail.page);
const controls = (host) => [...host.shadowRoot.querySelectorAll('[part]')];

async function set(host, properties) {
  Object.assign(host, properties);
  await settled();
}

/** Everything is on one line inside the host, in order, and nothing is cut off. */
function expectToFit(host) {
  let edge = box(host).left;
  for (const control of controls(host)) {
    expect(box(control).left).to.be.at.least(edge - 0.1);
    expect(control.scrollWidth).to.be.at.most(control.clientWidth + 1);
    edge = box(control).right;
  }
  expect(edge).to.be.at.most(box(host).right);
  expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
}

describe('<ui-pagination>', () => {
  describe('buttons', () => {
    it('shows every page that fits, named, with the current one marked', async () => {
      const host = await pager('pages="4" page="2"');
      expect([host.pages, host.page]).to.eql([4, 2]);
      expect(controls(host).map((node) => node.ariaLabel)).to.eql([
        'Previous',
        'Page 1',
        'Page 2',
        'Page 3',
        'Page 4',
        'Next',
      ]);
      expect(parts(host, 'page').map((node) => node.ariaCurrent)).to.eql([
        null,
        'page',
        null,
        null,
      ]);
      expect(part(host, 'next').closest('nav').ariaLabel).to.equal('Pagination');
      expect(new Set(controls(host).map((node) => box(node).height))).to.eql(new Set([40]));
    });

    it('goes to the page clicked, and says so once', async () => {
      const host = await pager('pages="5"');
      const events = recordEvents(host, 'ui-page');
      for (const target of [number(host, 4), number(host, 4), part(host, 'previous')])
        await click(target);
      await set(host, { page: 5 });
      expect(asked(events)).to.eql([4, 3]);
      expect([current(host), host.getAttribute('page')]).to.eql(['5', null]);
    });

    it('stays where it is when the event is cancelled', async () => {
      const host = await pager('pages="5"');
      host.addEventListener('ui-page', (event) => event.preventDefault());
      await click(part(host, 'next'));
      expect([host.page, current(host)]).to.eql([1, '1']);
    });

    it('does not submit a form around it', async () => {
      const form = await mount(
        '<form method="dialog"><ui-pagination pages="5"></ui-pagination></form>',
      );
      const submits = recordEvents(form, 'submit');
      await click(part(form.firstChild, 'next'));
      expect([form.firstChild.page, submits.length]).to.eql([2, 0]);
    });

    withTouch.it('takes a tap', async () => {
      const host = await pager('pages="5"');
      await tap(number(host, 3));
      expect(await until(() => host.page > 1 && host.page)).to.equal(3);
    });

    it('shows only Previous and Next when simple', async () => {
      const host = await pager('pages="9" page="3" simple');
      expect(controls(host).map((node) => node.innerText.trim())).to.eql(['Previous', 'Next']);
      await click(part(host, 'next'));
      host.setAttribute('simple', 'false');
      await settled();
      expect(current(host)).to.equal('4');
    });
  });

  describe('links', () => {
    it('follows a real link, and leaves the number to the next document', async () => {
      const host = await pager('pages="3" href="/list?page={page}#p{page}"');
      expect(controls(host).map((node) => node.getAttribute('href'))).to.eql([
        null,
        '/list?page=1#p1',
        '/list?page=2#p2',
        '/list?page=3#p3',
        '/list?page=2#p2',
      ]);
      expect(part(host, 'next').rel).to.equal('next');
      await click(number(host, 3));
      expect(followedLinks()).to.eql([`${location.origin}/list?page=3#p3`]);
      expect(host.page).to.equal(1);
    });

    it('lets a router stop the link', async () => {
      const host = await pager('pages="3" href="/list/%7Bpage%7D"');
      host.addEventListener('ui-page', (event) => {
        event.preventDefault();
        host.page = event.detail.page;
      });
      await click(part(host, 'next'));
      await click(part(host, 'current'));
      expect([followedLinks(), part(host, 'current').pathname]).to.eql([[], '/list/2']);
    });

    it('follows the address that was clicked, though a listener sets the page', async () => {
      const host = await pager('pages="9" href="/list/{page}"');
      host.addEventListener('ui-page', (event) => (host.page = event.detail.page));
      await click(part(host, 'next'));
      await until(() => current(host) === '2');
      expect(followedLinks()).to.eql([`${location.origin}/list/2`]);
    });

    it('moves on by itself where the link stays in the document', async () => {
      const host = await pager('pages="9" href="#page-{page}"');
      await click(part(host, 'next'));
      await until(() => current(host) === '2');
      expect(location.hash).to.equal('#page-2');
    });

    it('leaves a click for a new tab to the browser', async () => {
      const host = await pager('pages="9" href="/list/{page}"');
      const events = recordEvents(host, 'ui-page');
      await hold('Control', () => click(number(host, 2)));
      expect([events, followedLinks()]).to.eql([[], [`${location.origin}/list/2`]]);
    });
  });

  for (const [kind, href] of [
    ['buttons', ''],
    ['links', 'href="#{page}"'],
  ]) {
    describe(`focus, with ${kind}`, () => {
      it('skips a disabled end, and stays on one that it reaches', async () => {
        const host = await pager(`pages="2" ${href}`);
        const events = recordEvents(host, 'ui-page');
        expect([isDisabled(host, 'previous'), isDisabled(host, 'next')]).to.eql([true, false]);
        await press('Tab');
        expect(activeElement()).to.equal(number(host, 1));
        await press('Tab', 'Tab', 'Enter');
        await until(() => isDisabled(host, 'next'));
        await press('Enter');
        expect(activeElement()).to.equal(part(host, 'next'));
        await click(part(host, 'next'));
        expect(asked(events)).to.eql([2]);
      });

      it('stays on a number while the window moves around it', async () => {
        const host = await pager(`pages="500" page="250" ${href}`);
        host.addEventListener('ui-page', (event) => {
          event.preventDefault();
          host.page = event.detail.page;
        });
        const target = parts(host, 'page').at(-2);
        target.focus();
        const blurs = recordEvents(target, 'blur');
        await press('Enter');
        expect(activeElement()).to.equal(target).and.equal(part(host, 'current'));
        expect(blurs).to.eql([]);
      });

      it('goes to the current page when its number leaves', async () => {
        const host = await pager(`pages="500" page="250" ${href}`);
        number(host, 252).focus();
        await setViewport(320);
        expect(activeElement().textContent).to.equal('250');
        await set(host, { page: 10 });
        expect(activeElement().textContent).to.equal('10');
        await set(host, { href: href ? null : '/{page}' });
        expect([activeElement().textContent, activeElement().localName]).to.eql([
          '10',
          href ? 'button' : 'a',
        ]);
        await set(host, { simple: true });
        expect(activeElement()).to.equal(part(host, 'next'));
      });
    });
  }

  describe('width', () => {
    it('shows as many pages as it holds, at every width', async () => {
      const host = await pager('pages="90" page="45"');
      const counts = [];
      for (const width of [150, 240, 300, 400, 600, 790, 300]) {
        host.style.width = `${width}px`;
        await settled();
        expectToFit(host);
        expect(current(host)).to.equal('45');
        counts.push(shown(host).length);
        // Cells are 40 px and 2 px apart, so more slack than that would hold another.
        const slack = parts(host, 'page').reduce((sum, node) => sum + box(node).width - 40, 0);
        if (width >= 300) expect(slack).to.be.below(42);
      }
      expect(counts.slice(0, 3)).to.eql([1, 3, 5]);
      expect(counts.at(-1)).to.equal(5);
      expect(shown(host)).to.eql(['1', '…', '45', '…', '90']);
      expect(box(part(host, 'next')).height).to.equal(40);
    });

    it('keeps Next under the pointer from page to page', async () => {
      const host = await pager('pages="200" page="93"');
      const { x, y } = box(part(host, 'next'));
      for (let clicks = 0; clicks < 8; clicks++) await click({ x: x + 5, y: y + 5 });
      expect(current(host)).to.equal('101');
      expect(box(part(host, 'next')).x).to.be.closeTo(x, 0.5);
    });

    it('builds only what it shows, of a million million pages', async () => {
      const host = await pager('pages="1000000000000" page="500000000000"');
      expect(shown(host)).to.include.members(['1', '500,000,000,000', '1,000,000,000,000']);
      expect(controls(host).length).to.be.below(12);
      expectToFit(host);
    });

    for (const layout of [
      'display: flex',
      'display: grid; grid-template-columns: 1fr',
      'display: grid; justify-items: end',
    ]) {
      it(`shrinks and grows in a parent with ${layout}`, async () => {
        const parent = await mount(
          `<div style="${layout}"><ui-pagination pages="12"></ui-pagination></div>`,
        );
        const host = parent.firstChild;
        await setViewport(330);
        expectToFit(host);
        expect(shown(host)).to.include('…');
        await setViewport(1000);
        expect(shown(host)).to.have.length(12).and.not.include('…');
      });
    }

    it('fits again when it is first shown, moved, or given larger type', async () => {
      const parent = await mount('<div hidden><ui-pagination pages="99"></ui-pagination></div>');
      const host = parent.firstChild;
      await set(parent, { hidden: false });
      expectToFit(host);
      const count = shown(host).length;
      document.body.append(host);
      await settled();
      document.body.style.setProperty('--nv-font-size', '24px');
      await settled();
      expectToFit(host);
      expect(shown(host).length).to.be.below(count);
    });

    it('sits where justify says', async () => {
      const host = await pager('pages="3"');
      const margins = async (justify) => {
        await set(host, { justify });
        return [box(part(host, 'previous')).left, 800 - box(part(host, 'next')).right].map(
          Math.round,
        );
      };
      const [near, far] = await margins('start');
      expect(far).to.be.above(200);
      expect(await margins('end')).to.eql([far, near]);
      expect((await margins(' Center '))[0]).to.be.closeTo((near + far) / 2, 1);
      expect(await margins('fill')).to.eql([near, near]);
    });
  });

  describe('values', () => {
    for (const attributes of ['', 'pages="0" page="3"', 'pages="1"', 'pages="5" hidden']) {
      it(`shows nothing with "${attributes}"`, async () => {
        const host = await pager(attributes);
        expect(box(host).height).to.equal(0);
        await set(host, { pages: ' 4 ', hidden: false });
        expect(parts(host, 'page').filter(isShown)).to.have.length(4);
      });
    }

    for (const [page, nearest] of [
      ['9', '5'],
      ['0', '1'],
      ['-2', '1'],
      ['2.5', '2'],
      ['two', '1'],
    ]) {
      it(`shows page="${page}" as ${nearest}, with a warning`, async () => {
        expect(current(await pager(`pages="5" page="${page}"`))).to.equal(nearest);
        expect(takeWarnings()).to.eql([
          `navgrid: <ui-pagination> cannot read page="${page}". Accepted: a whole number from 1 to 5.`,
        ]);
      });
    }

    for (const [pages, count] of [
      ['4.2', 5],
      ['many', 0],
      ['-1', 0],
      ['Infinity', 0],
    ]) {
      it(`shows pages="${pages}" as ${count}, with a warning`, async () => {
        expect(shown(await pager(`pages="${pages}"`))).to.have.length(count);
        expect(takeWarnings().join()).to.contain(`pages="${pages}"`);
      });
    }

    for (const href of [
      'javascript:go({page})',
      ' JavaScript:go({page})',
      '\x01java\tscript:{page}',
      '/list',
      'http://[{page}',
    ]) {
      it(`uses buttons for href=${JSON.stringify(href)}, with a warning`, async () => {
        const host = await pager('pages="3"');
        await set(host, { href });
        expect(new Set(controls(host).map((node) => node.localName))).to.eql(new Set(['button']));
        expect(takeWarnings().join()).to.contain('cannot read href=');
      });
    }

    it('takes translations as text, and its own words back when they go', async () => {
      const host = await pager(
        'pages="2" label="Seiten" previous-label="<b>Zurück" next-label="Weiter" page-label="$& {page}"',
      );
      expect(controls(host).map((node) => node.ariaLabel)).to.eql([
        '<b>Zurück',
        '$& 1',
        '$& 2',
        'Weiter',
      ]);
      expect(part(host, 'previous').textContent).to.equal('<b>Zurück');
      expect(part(host, 'next').closest('nav').ariaLabel).to.equal('Seiten');
      host.removeAttribute('previous-label');
      await set(host, { nextLabel: ' ', pageLabel: 'Seite' });
      expect(controls(host).map((node) => node.ariaLabel)).to.eql([
        'Previous',
        'Seite 1',
        'Seite 2',
        'Next',
      ]);
      expect(takeWarnings().join()).to.contain('page-label="Seite"');
    });

    it("writes numbers in the page's language as it changes, and addresses in plain digits", async () => {
      const host = await pager('pages="2000" href="/{page}"');
      for (const [lang, last] of [
        ['de', '2.000'],
        ['ar-EG', '٢٬٠٠٠'],
        ['pt_BR', '2.000'],
      ]) {
        await set(document.documentElement, { lang });
        const link = parts(host, 'page').at(-1);
        expect([link.textContent, link.ariaLabel, link.pathname]).to.eql([
          last,
          `Page ${last}`,
          '/2000',
        ]);
      }
      await set(host, { lang: 'not a language' });
      expect(takeWarnings().join()).to.contain('lang="not a language"');
      expect(isShown(part(host, 'current'))).to.equal(true);
    });
  });

  describe('look', () => {
    it('leaves no style in the page once it is removed', async () => {
      const host = await pager('pages="3"');
      expect(document.adoptedStyleSheets).to.have.length(1);
      host.remove();
      expect(document.adoptedStyleSheets).to.have.length(0);
    });

    it('mirrors right to left, arrows too', async () => {
      const host = await pager('pages="3"');
      const arrows = () =>
        ['previous', 'next'].map((name) => getComputedStyle(part(host, name).firstChild).transform);
      const before = { arrows: arrows(), lefts: controls(host).map((node) => box(node).left) };
      await set(document.documentElement, { dir: 'rtl' });
      controls(host).forEach((node, index) =>
        expect(800 - box(node).right).to.be.closeTo(before.lefts[index], 0.5),
      );
      expect(arrows()).to.eql(before.arrows.toReversed());
    });

    for (const [name, reset] of [
      ['Bootstrap', BOOTSTRAP_CSS],
      ['a bare reset', '* { margin: 0; padding: 0; box-sizing: content-box } a { color: red }'],
    ]) {
      withStyles(reset).it(`is the same under ${name}`, async () => {
        const host = await pager('pages="50" href="/{page}" style="font-family: sans-serif"');
        const look = () => controls(host).map((node) => [box(node), getComputedStyle(node).color]);
        const before = look();
        await addStyles(reset);
        await settled();
        expect(look()).to.eql(before);
      });
    }

    it('takes the item tokens from an ancestor', async () => {
      const host = await pager('pages="3"');
      await addStyles(
        'body { --nv-item-active-bg: rgb(1, 2, 3); --nv-item-hover-color: rgb(4, 5, 6) }',
      );
      await hover(number(host, 2));
      expect(getComputedStyle(part(host, 'current')).backgroundColor).to.equal('rgb(1, 2, 3)');
      expect(getComputedStyle(number(host, 2)).color).to.equal('rgb(4, 5, 6)');
    });

    for (const attributes of [
      '',
      'href="/{page}" size="sm"',
      'scheme="dark"',
      'style="--nv-bg: #1e5fbf"',
      'simple dir="rtl"',
    ]) {
      it(`passes axe with "${attributes}", wide and narrow`, async () => {
        await pager(`pages="40" ${attributes}`);
        await expectAccessible();
        await setViewport(320);
        await expectAccessible();
      });
    }

    withMedia.it('marks the current page without colour when colours are forced', async () => {
      const host = await pager('pages="3"');
      await setMedia({ forcedColors: true });
      expect(parts(host, 'page').map((node) => getComputedStyle(node).textDecorationLine)).to.eql([
        'underline',
        'none',
        'none',
      ]);
    });
  });
});
