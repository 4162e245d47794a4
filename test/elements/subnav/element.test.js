import {
  box,
  click,
  expect,
  isShown,
  part,
  press,
  recordEvents,
  settled,
  takeWarnings,
} from '../../helpers/index.js';
import {
  $,
  focusName,
  link,
  mountBar,
  mountPage,
  openByClick,
  openIds,
  OUTSIDE,
  toggleOf,
} from '../navbar/fixtures.js';

const summary = (events) => events.map(({ type, detail }) => `${type} ${detail.open}`);

describe('the label of a subnav', () => {
  it('is text, never markup', async () => {
    const subnav = await mountPage('<ui-subnav label="<b>x</b>"></ui-subnav>');
    expect(toggleOf(subnav).textContent).to.equal('<b>x</b>');
  });

  it('can be slotted content, which becomes part of the toggle', async () => {
    await mountBar(
      'trigger="click"',
      `<ui-subnav id="menu" label="Unused"><b id="name" slot="label">Me</b>${link('One')}</ui-subnav>`,
    );
    await click($('name'));
    expect(openIds()).to.eql(['menu']);
    expect(toggleOf('menu').textContent).to.equal('');
  });

  it('stands beside a slotted icon', async () => {
    const subnav = await mountPage(
      '<ui-subnav label="Tools"><svg slot="label" viewBox="0 0 1 1"></svg></ui-subnav>',
    );
    expect(toggleOf(subnav).textContent).to.equal('Tools');
    expect(isShown(subnav.firstElementChild)).to.equal(true);
  });

  it('can be a link, whose text or toggle-label names a separate toggle', async () => {
    await mountBar('trigger="click"');
    expect(toggleOf('services').ariaLabel).to.equal('Services page');
    expect(box(toggleOf('services')).left).to.be.at.least(box($('services-page')).right - 0.5);
    $('services-page').firstChild.data = 'Help';
    await settled();
    expect(toggleOf('services').ariaLabel).to.equal('Help');
    $('services').setAttribute('toggle-label', 'Show help');
    await click($('services-page'));
    expect(toggleOf('services').ariaLabel).to.equal('Show help');
    expect([location.hash, openIds()]).to.eql(['#to-services-page', []]);
  });

  it('falls back to the attribute when the link goes', async () => {
    await mountBar();
    $('services').label = 'Plain';
    $('services-page').remove();
    await settled();
    expect([toggleOf('services').textContent, toggleOf('services').ariaLabel]).to.eql([
      'Plain',
      null,
    ]);
  });

  it('has a caret that a slot replaces', async () => {
    const subnav = await mountPage('<ui-subnav label="A"><span slot="caret">+</span></ui-subnav>');
    expect(box(subnav.firstElementChild).left).to.be.at.least(box(part(subnav, 'caret')).left);
    expect(part(subnav, 'caret').querySelector('slot').assignedElements()).to.have.length(1);
  });
});

describe('the events of a subnav', () => {
  it('come before and after a change by the user, and do not bubble', async () => {
    await mountBar('trigger="click"');
    const events = recordEvents($('products'), 'ui-beforetoggle', 'ui-toggle');
    const above = recordEvents($('bar'), 'ui-beforetoggle', 'ui-toggle');
    await openByClick('products');
    await click(OUTSIDE);
    expect(summary(events)).to.eql([
      'ui-beforetoggle true',
      'ui-toggle true',
      'ui-beforetoggle false',
      'ui-toggle false',
    ]);
    expect(above).to.eql([]);
  });

  it('come only after a change by script', async () => {
    await mountBar();
    const events = recordEvents($('products'), 'ui-beforetoggle', 'ui-toggle');
    $('products').open = true;
    await settled();
    $('services').open = true;
    await settled();
    expect(summary(events)).to.eql(['ui-toggle true', 'ui-toggle false']);
  });

  it('let the page refuse each way of closing', async () => {
    await mountBar('trigger="click"');
    await openByClick('products');
    $('products').addEventListener('ui-beforetoggle', (event) => event.preventDefault());
    await click(toggleOf('products'));
    await press('Escape');
    await click(OUTSIDE);
    await click(toggleOf('services'));
    expect($('products').open).to.equal(true);
  });
});

describe('a subnav', () => {
  it('is current while an item at any depth is', async () => {
    await mountBar();
    const current = () => [...document.querySelectorAll(':state(current)')].map(({ id }) => id);
    const look = () => getComputedStyle(toggleOf('products')).backgroundColor;
    const plain = look();
    $('small').ariaCurrent = 'page';
    await settled();
    expect(current()).to.eql(['products', 'rockets']);
    expect(look()).not.to.equal(plain);
    $('small').ariaCurrent = 'false';
    await settled();
    expect(current()).to.eql([]);
  });

  it('closes when disabled, and takes focus out of a panel that script closes', async () => {
    await mountBar();
    await openByClick('products');
    $('anvils').focus();
    $('products').open = false;
    await settled();
    expect(focusName()).to.equal('products toggle');
    await openByClick('services');
    $('services').disabled = true;
    await settled();
    expect(openIds()).to.eql([]);
  });

  it('reads open="false" as closed, as an attribute and as a property', async () => {
    const subnav = await mountPage(`<ui-subnav label="A" open="false">${link('One')}</ui-subnav>`);
    expect([subnav.open, isShown($('one'))]).to.eql([false, false]);
    subnav.open = '';
    await settled();
    expect([subnav.open, isShown($('one'))]).to.eql([true, true]);
    subnav.open = 'false';
    await settled();
    expect([subnav.open, isShown($('one'))]).to.eql([false, false]);
  });

  for (const [name, accepted] of [
    ['placement', 'start, center, end'],
    ['mega', 'full'],
    ['trigger', 'click'],
    ['close-delay', 'milliseconds'],
  ]) {
    it(`warns once of an unreadable ${name}, and still works`, async () => {
      await mountBar(
        '',
        `<ui-subnav id="menu" label="A" ${name}="nonsense">${link('One')}</ui-subnav>`,
      );
      await openByClick('menu');
      expect(isShown($('one'))).to.equal(true);
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0])
        .to.include('<ui-subnav>')
        .and.include(`${name}="nonsense"`)
        .and.include(accepted);
    });
  }
});
