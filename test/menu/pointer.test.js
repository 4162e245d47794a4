import {
  box,
  click,
  expect,
  followedLinks,
  hover,
  isShown,
  mouseDown,
  mouseUp,
  press,
  recordEvents,
  settled,
  setViewport,
  tap,
  type,
  until,
  withTouch,
} from '../helpers/index.js';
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
  panelOf,
  SITE,
  toggleOf,
} from '../elements/navbar/fixtures.js';

/** Waits until hover has had the time to act, by seeing it open a subnav of another bar. */
async function hoverElsewhere() {
  const witness = await mountPage(
    `<ui-subnav label="Witness" style="position: fixed; right: 20px; bottom: 80px">${link('W')}</ui-subnav>`,
  );
  await hover(toggleOf(witness));
  await until(() => witness.open);
  witness.remove();
}

describe('clicks on a subnav', () => {
  it('open and close it, and aria-expanded follows', async () => {
    await mountBar('trigger="click"');
    await openByClick('products');
    expect(isShown($('anvils'))).to.equal(true);
    expect(toggleOf('products').ariaExpanded).to.equal('true');
    await click(toggleOf('products'));
    expect(toggleOf('products').ariaExpanded).to.equal('false');
    await settled();
    expect(isShown($('anvils'))).to.equal(false);
  });

  it('close the sibling and its descendants', async () => {
    await mountBar('trigger="click"');
    await openByClick('products', 'rockets', 'services');
    expect(openIds()).to.eql(['services']);
  });

  it('outside close every level', async () => {
    await mountBar();
    await openByClick('products', 'rockets');
    await click(OUTSIDE);
    expect(openIds()).to.eql([]);
  });

  it('follow a link in the panel, then close it', async () => {
    await mountBar();
    await openByClick('products', 'rockets');
    await click($('small'));
    expect(location.hash).to.equal('#to-small');
    expect(openIds()).to.eql([]);
  });

  it('close it on a button item, whose handler runs even if it stops the event', async () => {
    await mountBar(
      '',
      '<ui-subnav id="menu" label="Menu"><button id="out">Out</button></ui-subnav>',
    );
    const clicks = recordEvents($('out'), 'click');
    $('out').addEventListener('click', (event) => event.stopPropagation());
    await openByClick('menu');
    await click($('out'));
    expect(clicks).to.have.length(1);
    expect(openIds()).to.eql([]);
  });

  it('leave it open on text and fields, which get every key', async () => {
    await mountBar(
      '',
      `<ui-subnav id="menu" label="Menu">${link('One')}<p id="text">Text</p>
      <form onsubmit="return false"><input id="field"><button id="go">Go</button></form></ui-subnav>`,
    );
    await openByClick('menu');
    await click($('text'));
    await click($('go'));
    await click($('field'));
    await type('a b');
    await press('ArrowLeft', 'ArrowLeft');
    await type('x');
    await press('Home');
    await type('y');
    await press('ArrowDown', 'ArrowUp');
    expect($('field').value).to.equal('yax b');
    expect(focusName()).to.equal('field');
    expect(openIds()).to.eql(['menu']);
  });

  it('leave it open when a selection is dragged out of it', async () => {
    await mountBar(
      '',
      '<ui-subnav id="menu" label="Menu"><input id="field" value="text"></ui-subnav>',
    );
    await openByClick('menu');
    await hover($('field'));
    await mouseDown();
    await hover(OUTSIDE, { steps: 3 });
    await mouseUp();
    expect(openIds()).to.eql(['menu']);
  });

  it('let a button of the page that names it in aria-controls toggle it', async () => {
    await mountBar();
    $('after').setAttribute('aria-controls', 'other products');
    $('after').onclick = () => ($('products').open = !$('products').open);
    await click($('after'));
    expect(openIds()).to.eql(['products']);
    await click($('after'));
    expect(openIds()).to.eql([]);
  });

  it('do nothing on a disabled subnav or item', async () => {
    await mountBar(
      '',
      `<ui-subnav id="off" label="Off" disabled>${link('One')}</ui-subnav>
      <ui-subnav id="on" label="On"><a id="dead" href="/dead" aria-disabled="true">Dead</a></ui-subnav>`,
    );
    const clicks = recordEvents($('dead'), 'click');
    await click(toggleOf('off'));
    await hoverElsewhere();
    expect(openIds()).to.eql([]);
    await openByClick('on');
    await click($('dead'));
    await press('Enter');
    expect(clicks).to.eql([]);
    expect(followedLinks()).to.eql([]);
    expect(Number(getComputedStyle($('dead')).opacity)).to.be.below(1);
  });

  it('submit no form around the bar', async () => {
    const form = await mountPage(
      `<form onsubmit="return false"><ui-navbar id="bar" breakpoint="always" menu="drawer">${SITE}</ui-navbar></form>`,
    );
    const submits = recordEvents(form, 'submit');
    await openByClick('bar', 'products');
    await press('Escape', 'Escape');
    expect(submits).to.eql([]);
  });

  it('work on a subnav outside any bar', async () => {
    await mountPage(`<p>Go to <ui-subnav id="alone" label="Pages">${link('One')}</ui-subnav></p>`);
    await openByClick('alone');
    expect(box($('one')).top).to.be.above(box(toggleOf('alone')).bottom);
    await click(OUTSIDE);
    expect(openIds()).to.eql([]);
  });
});

describe('hover', () => {
  it('opens each level, and leaving closes them', async () => {
    await mountBar('close-delay="50"');
    await hover(toggleOf('products'));
    await until(() => $('products').open);
    await hover(toggleOf('rockets'));
    await until(() => isShown($('small')));
    await hover(OUTSIDE);
    await until(() => !openIds().length);
  });

  it('leaves a panel open for close-delay', async () => {
    await mountBar('close-delay="60000"');
    await hover(toggleOf('products'));
    await until(() => $('products').open);
    await hoverElsewhere();
    expect(openIds()).to.eql(['products']);
  });

  it('opens nothing with trigger="click", unless the subnav says otherwise', async () => {
    await mountBar('trigger="click"');
    const events = recordEvents($('products'), 'ui-toggle');
    await hover(toggleOf('products'));
    await settled();
    await hoverElsewhere();
    expect(events).to.eql([]);
    $('products').trigger = 'hover';
    await hover(toggleOf('products'));
    await until(() => $('products').open);
  });

  it('followed by a click keeps the panel, also after the mouse leaves', async () => {
    await mountBar('close-delay="0"');
    await hover(toggleOf('products'));
    await until(() => $('products').open);
    await click(toggleOf('products'));
    await hoverElsewhere();
    expect(openIds()).to.eql(['products']);
    await click(toggleOf('products'));
    expect(openIds()).to.eql([]);
  });

  it('on one subnav, then a click at once on its sibling, opens the sibling', async () => {
    await mountBar();
    await hover(toggleOf('products'));
    await until(() => $('products').open);
    await click(toggleOf('services'));
    await hoverElsewhere();
    expect(openIds()).to.eql(['services']);
  });

  it('on a sibling switches to it', async () => {
    await mountBar('close-delay="60000"');
    await hover(toggleOf('products'));
    await until(() => $('products').open);
    await hover($('services-page'), { steps: 3 });
    await until(() => openIds().join() === 'services');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`across siblings toward the last link keeps the panel (${dir})`, async () => {
      const sibling = (id) => `<ui-subnav id="${id}" label="${id}">${link(`In ${id}`)}</ui-subnav>`;
      await mountBar(
        `dir="${dir}" close-delay="0"`,
        `<ui-subnav id="top" label="Top">
        <ui-subnav id="first" label="First">${links(8, '')}</ui-subnav>${['a', 'b', 'c', 'd', 'e'].map(sibling).join('')}</ui-subnav>`,
      );
      await openByClick('top');
      await hover(toggleOf('first'));
      await until(() => isShown($('item-8')));
      const changes = ['first', 'a', 'b', 'c'].map((id) => recordEvents($(id), 'ui-toggle'));
      await hover($('item-8'), { steps: 30 });
      expect(changes.flat()).to.eql([]);
      expect(openIds()).to.eql(['top', 'first']);
    });
  }

  it('does not close a panel in which the user is typing', async () => {
    await mountBar(
      'close-delay="0"',
      '<ui-subnav id="menu" label="Menu"><input id="field"></ui-subnav>',
    );
    await hover(toggleOf('menu'));
    await until(() => isShown($('field')));
    await click($('field'));
    await hoverElsewhere();
    expect(openIds()).to.eql(['menu']);
  });

  it('opens nothing in place', async () => {
    await mountBar('vertical style="width: 250px"');
    const events = recordEvents($('products'), 'ui-toggle');
    await hover(toggleOf('products'));
    await hoverElsewhere();
    expect(events).to.eql([]);
  });
});

withTouch.describe('touch', () => {
  it('reaches both a parent link and its children on a wide screen', async () => {
    await setViewport(1280, 700);
    await mountBar();
    await tap(toggleOf('services'));
    await until(() => isShown($('repair')));
    await tap($('repair'));
    await until(() => location.hash === '#to-repair');
    await tap($('services-page'));
    await until(() => location.hash === '#to-services-page');
    expect(openIds()).to.eql([]);
  });

  it('closes a panel with a second tap, or one outside', async () => {
    await mountBar();
    for (const target of [toggleOf('products'), OUTSIDE]) {
      await tap(toggleOf('products'));
      await until(() => $('products').open);
      await tap(target);
      await until(() => !$('products').open);
    }
    await settled();
    expect(isShown(panelOf('products'))).to.equal(false);
  });
});
