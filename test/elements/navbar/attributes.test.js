import {
  click,
  expect,
  isShown,
  loadPage,
  part,
  recordEvents,
  settled,
  takeWarnings,
  until,
} from '../../helpers/index.js';
import { $, link, mountBar, openByClick, SITE, toggleOf } from './fixtures.js';

describe("a navbar's attributes", () => {
  const DEFAULTS = {
    label: 'Main',
    breakpoint: 'auto',
    measure: 'viewport',
    overflow: 'wrap',
    menu: 'inline',
    open: false,
    position: 'static',
    edge: 'top',
    hideOnScroll: false,
    justify: 'start',
    vertical: false,
    flyout: false,
    trigger: 'hover',
    closeDelay: 500,
    multiple: false,
    current: 'manual',
    variant: 'plain',
    size: 'md',
    scheme: 'auto',
    rounded: false,
    fromList: false,
    toggleLabel: 'Menu',
    closeLabel: 'Close',
    moreLabel: 'More',
  };

  it('each have a property, with a default that removing the attribute brings back', async () => {
    const bar = await mountBar();
    for (const [name, initial] of Object.entries(DEFAULTS)) {
      const attribute = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      expect(bar[name], name).to.equal(initial);
      bar.setAttribute(attribute, 'x');
      expect(bar[name], name).to.equal(initial === false || 'x');
      bar.removeAttribute(attribute);
      expect(bar[name], name).to.equal(initial);
    }
  });

  it('are not written back, but for open', async () => {
    const bar = await mountBar();
    Object.assign(bar, { breakpoint: 'always', vertical: true, position: 'sticky', open: true });
    await settled();
    expect(bar.getAttributeNames()).to.eql(['id', 'open']);
  });

  it('work as properties set before the upgrade', async () => {
    const page = await loadPage(`<ui-navbar>${SITE}</ui-navbar>
      <script>Object.assign(document.querySelector('ui-navbar'), { breakpoint: 5000, open: true });
        Object.assign(products, { label: 'Early', open: true });</script>
      <script type="module" src="/src/index.ts"></script>`);
    expect(isShown(page.document.getElementById('anvils'))).to.equal(true);
    expect(toggleOf(page.document.getElementById('products')).textContent).to.equal('Early');
  });

  it('are read as people type them', async () => {
    const bar = await mountBar(
      'breakpoint=" Always " menu="DRAWER " vertical="False" rounded=" false"',
    );
    await openByClick(bar);
    expect([isShown(part(bar, 'close')), bar.vertical, bar.rounded]).to.eql([true, false, false]);
  });

  it('fall back to the default when a framework unsets them', async () => {
    const bar = await mountBar('label="Site" breakpoint="always" vertical');
    Object.assign(bar, { label: undefined, breakpoint: null, vertical: undefined });
    await settled();
    expect([part(bar, 'bar').ariaLabel, bar.collapsed, bar.vertical]).to.eql([
      'Main',
      false,
      false,
    ]);
  });

  it('name the landmark and the toggle, as text', async () => {
    const bar = await mountBar('label="<Site>" toggle-label="Menü"');
    expect([
      part(bar, 'bar').localName,
      part(bar, 'bar').ariaLabel,
      toggleOf(bar).ariaLabel,
    ]).to.eql(['nav', '<Site>', 'Menü']);
  });

  for (const [name, value, accepted] of [
    ['breakpoint', 'medium', 'always'],
    ['breakpoint', '1px){a{display:none}}', 'a length'],
    ['breakpoint', '-5', 'md'],
    ['menu', 'drawr', 'drawer-end'],
    ['container', '12px', 'fluid'],
    ['position', 'absolute', 'sticky'],
    ['close-delay', '-1', 'milliseconds'],
    ['size', 'constructor', 'lg'],
  ]) {
    it(`warn once of ${name}="${value}", and hide nothing`, async () => {
      const bar = await mountBar(`${name}="${value}"`);
      bar.label = 'Again';
      await settled();
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0])
        .to.include('<ui-navbar>')
        .and.include(`${name}="${value}"`)
        .and.include(accepted);
      expect(isShown($('docs'))).to.equal(true);
    });
  }

  it('show a child whose slot is mistyped, with a warning', async () => {
    await mountBar('', link('Lost', 'slot="right"'));
    expect(takeWarnings().join()).to.include('slot="right"').and.include('end');
    expect(isShown($('lost'))).to.equal(true);
  });
});

describe("a navbar's events", () => {
  const summary = (events) =>
    events.map(({ type, detail, bubbles }) => [type, detail.open, bubbles]);

  it('come before and after a change by the user, and only after one by script', async () => {
    const bar = await mountBar('breakpoint="always"');
    const events = recordEvents(bar, 'ui-beforetoggle', 'ui-toggle');
    await openByClick(bar);
    bar.open = false;
    await settled();
    expect(summary(events)).to.eql([
      ['ui-beforetoggle', true, false],
      ['ui-toggle', true, false],
      ['ui-toggle', false, false],
    ]);
  });

  it('let the page refuse an opening', async () => {
    const bar = await mountBar('breakpoint="always"');
    bar.addEventListener('ui-beforetoggle', (event) => event.preventDefault());
    await click(toggleOf(bar));
    expect([bar.open, isShown($('docs'))]).to.eql([false, false]);
  });

  it('tell a binding that an expanded bar did not open', async () => {
    const bar = await mountBar();
    const events = recordEvents(bar, 'ui-toggle');
    bar.open = true;
    await until(() => !bar.open);
    expect(summary(events)).to.eql([['ui-toggle', false, false]]);
  });
});
