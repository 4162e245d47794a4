import {
  activeElement,
  box,
  click,
  devtools,
  expect,
  isOnTop,
  isShown,
  loadPage,
  nextFrame,
  part,
  press,
  settled,
  takeWarnings,
  until,
  withDevtools,
} from '../../helpers/index.js';
import {
  $,
  focusName,
  link,
  links,
  mountBar,
  mountPage,
  openByClick,
  openIds,
  OUTSIDE,
  scrollPage,
  setWidth,
  SITE,
  toggleOf,
} from './fixtures.js';

const EVERYTHING =
  'position="sticky" hide-on-scroll overflow="more" current="scroll" menu="drawer" container';

/** A component of the page, with this markup in its shadow root. */
async function mountComponent(shadowMarkup, children = '', mode = 'open') {
  const host = await mountPage(`<div>${children}</div>`);
  const root = host.attachShadow({ mode });
  root.innerHTML = shadowMarkup;
  await settled();
  return root;
}

describe("inside another component's shadow root", () => {
  for (const mode of ['open', 'closed']) {
    it(`a bar works by pointer and keyboard (${mode})`, async () => {
      const root = await mountComponent(`<ui-navbar trigger="click">${SITE}</ui-navbar>`, '', mode);
      const [products, rockets] = ['products', 'rockets'].map((id) => root.getElementById(id));
      await openByClick(products, rockets);
      await press('Enter', 'ArrowDown');
      expect([rockets.open, products.open, root.activeElement.id]).to.eql([false, true, 'magnets']);
      await press('Escape');
      expect(activeElement(root)).to.equal(toggleOf(products));
      await openByClick(products);
      await click(OUTSIDE);
      expect(products.open).to.equal(false);
    });
  }

  it('items that are forwarded through slots are items', async () => {
    const root = await mountComponent(
      '<ui-navbar current="url"><slot></slot><ui-subnav label="Group"><slot name="group"></slot></ui-subnav></ui-navbar>',
      `${links(2)}<a id="here" slot="group" href="${location.pathname}" onclick="return false">Here</a>`,
    );
    const [bar, subnav] = root.querySelectorAll('ui-navbar, ui-subnav');
    expect([$('here').ariaCurrent, subnav.matches(':state(current)')]).to.eql(['page', true]);
    $('item-1').focus();
    await press('ArrowRight', 'ArrowRight', 'ArrowDown');
    expect(focusName()).to.equal('here');
    await click($('here'));
    expect(subnav.open).to.equal(false);
    root.host.insertAdjacentHTML('beforeend', link('Wide', 'style="width: 700px"'));
    await until(() => bar.collapsed);
    $('wide').hidden = true;
    await until(() => !bar.collapsed);
  });

  it('a pinned bar stacks with those of the page', async () => {
    await mountPage(`<ui-navbar id="first" position="fixed">${link('One')}</ui-navbar>`);
    const root = await mountComponent(`<ui-navbar position="fixed">${link('Two')}</ui-navbar>`);
    expect(box(part(root.firstChild, 'bar')).top).to.equal(box($('first')).bottom);
  });
});

describe('a bar', () => {
  it('has its modal menu work inside a modal dialog', async () => {
    const dialog = await mountPage(
      `<dialog id="dialog"><ui-navbar id="bar" breakpoint="always" menu="drawer">${SITE}</ui-navbar></dialog>`,
    );
    dialog.showModal();
    await openByClick('bar');
    expect(isOnTop($('docs'))).to.equal(true);
    await press('Escape');
    expect(openIds()).to.eql(['dialog']);
  });

  it('works when cloned, and when put back with changes made meanwhile', async () => {
    const bar = await mountBar(EVERYTHING);
    const clone = bar.cloneNode(true);
    bar.replaceWith(clone);
    await settled();
    await openByClick('products');
    expect(isOnTop($('anvils'))).to.equal(true);

    bar.insertAdjacentHTML('beforeend', link('Added'));
    bar.querySelector('#repair').ariaCurrent = 'page';
    bar.current = 'manual';
    await nextFrame();
    clone.replaceWith(bar);
    await scrollPage(500);
    expect([
      isShown($('added')),
      $('services').matches(':state(current)'),
      bar.matches(':state(stuck)'),
    ]).to.eql([true, true, true]);
  });

  it('keeps its open modal menu when it is moved', async () => {
    const bar = await mountBar('breakpoint="always" menu="drawer"');
    await openByClick(bar);
    document.body.append(bar);
    await settled();
    expect(isOnTop($('docs'))).to.equal(true);
    await press('Escape');
    expect(bar.open).to.equal(false);
  });

  it('keeps its look and behaviour when moved into a frame', async () => {
    const bar = await mountBar('position="sticky"');
    const [products, docs] = [$('products'), $('docs')];
    const look = () => [box(docs).height, getComputedStyle(docs).color];
    const before = look();
    const page = await loadPage('<body style="margin: 0; height: 2000px; font: 16px sans-serif">', {
      width: 700,
      height: 400,
    });
    page.document.body.append(bar);
    await settled(page.document);
    expect(look()).to.eql(before);
    expect(document.adoptedStyleSheets).to.have.length(0);
    await openByClick(products);
    await press('Escape');
    expect(products.open).to.equal(false);
    await page.resize(300);
    await until(() => bar.collapsed);
  });

  it('with wrapped items puts whole wrappers under More', async () => {
    const wrapped = [1, 2, 3, 4].map(
      (number) =>
        `<span style="display: contents">${link(`Item ${number}`, 'style="width: 100px"')}</span>`,
    );
    const bar = await mountBar('overflow="more"', wrapped.join(''));
    await setWidth(bar, 350);
    expect([1, 2, 3, 4].map((number) => isShown($(`item-${number}`)))).to.eql([
      true,
      true,
      false,
      false,
    ]);
    await click(part(bar, 'more'));
    expect(isOnTop($('item-4'))).to.equal(true);
  });
});

describe('the package', () => {
  it('warns of a tag that another library has taken, and registers the others', async () => {
    const page =
      await loadPage(`<script>customElements.define('ui-row', class extends HTMLElement {})</script>
      <script type="module" src="/src/index.ts"></script>`);
    expect(takeWarnings().join()).to.include('<ui-row>').and.include('another library');
    expect(page.window.customElements.get('ui-navbar')).to.be.a('function');
  });
});

describe('a removed bar', () => {
  async function useAndRemove() {
    const bar = await mountBar(EVERYTHING, SITE + links(6));
    await openByClick('products', 'rockets');
    await scrollPage(300);
    await setWidth(bar, 150);
    await openByClick('bar', 'products');
    const references = [bar, $('products')].map((element) => new WeakRef(element));
    bar.remove();
    await settled();
    return references;
  }

  async function pageListeners() {
    const types = [];
    for (const expression of ['window', 'document', 'document.fonts', 'navigation']) {
      const { result } = await devtools('Runtime.evaluate', { expression });
      const { listeners } = await devtools('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      types.push(...listeners.map(({ type }) => `${expression} ${type}`));
    }
    return types.filter((type) => type !== 'window click').sort();
  }

  it('leaves no style behind', async () => {
    await useAndRemove();
    expect(document.adoptedStyleSheets).to.have.length(0);
    expect(getComputedStyle(document.documentElement).scrollPaddingTop).to.equal('auto');
  });

  withDevtools.it('leaves no listener behind, and is collected', async () => {
    const before = await pageListeners();
    const references = await useAndRemove();
    expect(await pageListeners()).to.eql(before);
    // The browser itself remembers what was last clicked and focused.
    await click($('after'));
    await until(async () => {
      await devtools('HeapProfiler.collectGarbage');
      return references.every((reference) => !reference.deref());
    });
  });

  withDevtools.it(
    'had no scroll, key or pointer listener on the page while it was plain and closed',
    async () => {
      const before = await pageListeners();
      await mountBar();
      const added = (await pageListeners()).filter((type) => !before.includes(type));
      expect(added).to.have.members(['window resize', 'document.fonts loadingdone']);
    },
  );
});
