import { click, expect, hover, part, press, until } from '../helpers/index.js';
import {
  $,
  focusName,
  link,
  mountBar,
  mountPage,
  openByClick,
  openIds,
  SITE,
  toggleOf,
} from '../elements/navbar/fixtures.js';

/** Presses keys in turn, and gives where focus is after each. */
async function walk(...keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(focusName());
  }
  return stops;
}
const times = (count, key) => Array(count).fill(key);

describe('Enter and Space', () => {
  for (const key of ['Enter', 'Space']) {
    it(`${key} opens and closes`, async () => {
      await mountBar();
      toggleOf('products').focus();
      await press(key);
      expect(openIds()).to.eql(['products']);
      await press(key);
      expect(openIds()).to.eql([]);
    });
  }
});

describe('Tab', () => {
  it('meets no stop in closed panels', async () => {
    await mountBar();
    $('acme').focus();
    expect(await walk(...times(6, 'Tab'))).to.eql([
      'docs',
      'products toggle',
      'services-page',
      'services toggle',
      'login',
      'after',
    ]);
  });

  it('meets no stop in a closed menu, and walks an open one after its toggle', async () => {
    await mountBar('breakpoint="always"', SITE + link('Cart', 'slot="actions"'));
    $('acme').focus();
    expect(await walk(...times(3, 'Tab'))).to.eql(['cart', 'bar toggle', 'after']);
    expect(await walk('Shift+Tab', 'Enter', 'Tab', 'Tab')).to.eql([
      'bar toggle',
      'bar toggle',
      'docs',
      'products toggle',
    ]);
  });

  it('walks an open panel, and closes it on leaving in either direction', async () => {
    await mountBar();
    toggleOf('products').focus();
    expect(await walk('Enter', ...times(4, 'Tab'))).to.eql([
      'products toggle',
      'anvils',
      'rockets toggle',
      'magnets',
      'services-page',
    ]);
    expect(openIds()).to.eql([]);
    await press('Shift+Tab', 'Enter', 'Shift+Tab');
    expect(openIds()).to.eql([]);
  });

  it('closes a panel that the mouse opened', async () => {
    await mountBar();
    await openByClick('services');
    expect(await walk('Tab', 'Tab')).to.eql(['repair', 'login']);
    expect(openIds()).to.eql([]);
  });
});

for (const [dir, forward, back] of [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
]) {
  describe(`arrow keys (${dir})`, () => {
    it('move along the bar, without the brand', async () => {
      await mountBar(`dir="${dir}"`);
      $('docs').focus();
      expect(await walk(...times(5, forward), back, 'Home', 'End')).to.eql([
        'products toggle',
        'services-page',
        'services toggle',
        'login',
        'docs',
        'login',
        'docs',
        'login',
      ]);
    });

    it('open, enter, move in and leave panels', async () => {
      await mountBar(`dir="${dir}"`);
      toggleOf('products').focus();
      expect(await walk('ArrowDown', 'End', 'ArrowUp', forward, 'ArrowDown', 'Home')).to.eql([
        'anvils',
        'magnets',
        'rockets toggle',
        'small',
        'large',
        'small',
      ]);
      expect(await walk(back)).to.eql(['rockets toggle']);
      expect(openIds()).to.eql(['products']);
      expect(scrollY).to.equal(0);
    });

    it('open the panels of a flyout menu to the side', async () => {
      await mountBar(`dir="${dir}" vertical flyout style="width: 200px; margin: auto"`);
      $('docs').focus();
      expect(await walk('ArrowDown', forward, back, 'ArrowDown')).to.eql([
        'products toggle',
        'anvils',
        'products toggle',
        'services-page',
      ]);
      expect(openIds()).to.eql([]);
    });
  });
}

describe('arrow keys', () => {
  it('open a panel from its parent link', async () => {
    await mountBar();
    $('services-page').focus();
    expect(await walk('ArrowDown')).to.eql(['repair']);
  });

  it('open upward from a bottom bar, at the nearest item', async () => {
    await mountBar('position="fixed" edge="bottom"');
    toggleOf('products').focus();
    expect(await walk('ArrowUp')).to.eql(['magnets']);
  });

  it('only move in place, through the groups that are open', async () => {
    await mountBar('vertical');
    $('docs').focus();
    expect(await walk('ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowRight')).to.eql([
      'products toggle',
      'services-page',
      'products toggle',
      'products toggle',
    ]);
    expect(openIds()).to.eql([]);
    expect(await walk('Enter', ...times(4, 'ArrowDown'))).to.eql([
      'products toggle',
      'anvils',
      'rockets toggle',
      'magnets',
      'services-page',
    ]);
  });

  it('pass over hidden items, disabled toggles and content, and find wrapped items', async () => {
    await mountBar(
      '',
      `${link('One')}${link('Gone', 'hidden')}<ui-subnav label="Off" disabled></ui-subnav>
      <form><input aria-label="Words"><button>Go</button></form><div style="display: contents">${link('Two')}</div>`,
    );
    $('one').focus();
    expect(await walk('ArrowRight')).to.eql(['two']);
  });

  it('walk the links of a mega panel at any depth', async () => {
    await mountBar(
      '',
      `<ui-subnav id="mega" label="Shop" mega><ui-row>
      <ui-col><h3>A</h3>${link('One')}</ui-col><ui-col><ul><li>${link('Two')}</li></ul></ui-col></ui-row></ui-subnav>`,
    );
    toggleOf('mega').focus();
    expect(await walk('ArrowDown', 'ArrowDown')).to.eql(['one', 'two']);
    await press('Enter');
    expect(openIds()).to.eql([]);
  });

  it('are left to the browser with a modifier', async () => {
    await mountBar();
    $('docs').focus();
    expect(await walk('Shift+ArrowRight', 'Control+ArrowRight')).to.eql(['docs', 'docs']);
  });
});

describe('Escape', () => {
  it('closes one level at a time and focuses its toggle', async () => {
    await mountBar();
    toggleOf('products').focus();
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    expect(await walk('Escape')).to.eql(['rockets toggle']);
    expect(openIds()).to.eql(['products']);
    expect(await walk('Escape')).to.eql(['products toggle']);
    expect(openIds()).to.eql([]);
  });

  for (const menu of ['inline', 'drawer']) {
    it(`closes the ${menu} menu last`, async () => {
      await mountBar(`breakpoint="always" menu="${menu}"`);
      await openByClick('bar', 'products', 'rockets');
      for (const left of [['bar', 'products'], ['bar'], []]) {
        await press('Escape');
        expect(openIds()).to.eql(left);
      }
      expect(focusName()).to.equal('bar toggle');
    });
  }

  it('closes a panel that hover opened, and leaves focus where it is', async () => {
    await mountBar();
    $('after').focus();
    await hover(toggleOf('products'));
    await until(() => $('products').open);
    expect(await walk('Escape')).to.eql(['after']);
    expect(openIds()).to.eql([]);
  });

  it("leaves a side menu's groups alone unless focus is in them", async () => {
    await mountBar('vertical multiple');
    await openByClick('products', 'services');
    $('after').focus();
    await press('Escape');
    expect(openIds()).to.eql(['products', 'services']);
    $('anvils').focus();
    await press('Escape');
    expect(openIds()).to.eql(['services']);
  });

  it('closes a panel before the dialog around it', async () => {
    const dialog = await mountPage(
      `<dialog id="dialog" style="width: 700px"><ui-navbar>${SITE}</ui-navbar></dialog>`,
    );
    dialog.showModal();
    await openByClick('products');
    await press('Escape');
    expect(openIds()).to.eql(['dialog']);
    await press('Escape');
    await until(() => !dialog.open);
  });

  it('goes to a dialog that the page opened over the menu', async () => {
    await mountBar('breakpoint="always" menu="drawer"');
    const dialog = await mountPage('<dialog id="dialog"><button>OK</button></dialog>');
    await openByClick('bar');
    dialog.showModal();
    await press('Escape');
    await until(() => !dialog.open);
    expect(openIds()).to.eql(['bar']);
    await click(part($('bar'), 'close'));
  });

  it('is left to a field that uses it', async () => {
    await mountBar('', '<ui-subnav id="menu" label="Menu"><input id="field"></ui-subnav>');
    $('field').onkeydown = (event) => event.preventDefault();
    await openByClick('menu');
    await click($('field'));
    await press('Escape');
    expect(openIds()).to.eql(['menu']);
  });
});
