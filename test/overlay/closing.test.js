// The manual's table of what closes a menu, in each kind of menu.
import {
  activeElement,
  box,
  click,
  expect,
  hold,
  hover,
  isShown,
  mouseDown,
  mouseUp,
  part,
  press,
  tap,
  type,
  until,
  withTouch,
} from '../helpers/index.js';
import { FAR_CORNER, openPlace, PLACES } from './places.js';

const CLOSERS = {
  'a link': '<a id="it" href="#section">Link</a>',
  'a link deep in wrappers':
    '<div style="width: 200px"><p style="margin: 0"><a href="#section"><b id="it">Deep</b></a></p></div>',
  'a link whose click a router stops':
    '<a id="it" href="/page" onclick="event.preventDefault(); event.stopPropagation()">Routed</a>',
  'a button item': '<button id="it">Log out</button>',
};

const KEEPERS = {
  'aria-expanded': '<button id="it" aria-expanded="false">Unfold</button>',
  'aria-haspopup': '<a id="it" href="#" aria-haspopup="true">Unfold</a>',
  popovertarget: '<button id="it" popovertarget="absent">Unfold</button>',
  'data-toggle': '<a id="it" href="#more" data-toggle="collapse">Unfold</a>',
  'aria-disabled': '<a id="it" href="#soon" aria-disabled="true">Soon</a>',
  'aria-controls': '<button id="it" aria-controls="first">Unfold</button>',
  'nv-stay': '<a id="it" href="#/dark" class="nv-stay">Dark</a>',
  'nv-stay around it': '<div class="nv-stay"><a id="it" href="#red">Red</a></div>',
  'other content': '<div><span id="it">Signed in</span></div>',
  'a control that disables itself':
    '<div><button id="it" onclick="disabled = true">Send</button></div>',
  'a control that removes itself':
    '<div><button id="it" onclick="this.remove()">Dismiss</button></div>',
};

const FIRST = '<a id="first" href="#first-section" style="min-width: 200px">First</a>';

/** Puts each sample in turn after the first item, and calls `test` with its `#it`. */
async function withEach(place, samples, test) {
  for (const [what, markup] of Object.entries(samples)) {
    if (!place.isOpen()) await place.open();
    place.$('#first').insertAdjacentHTML('afterend', markup);
    const added = place.$('#first').nextElementSibling;
    await place.settled();
    await test(place.$('#it'), what);
    added.remove();
  }
}

for (const name of PLACES) {
  describe(`the ${name}`, () => {
    it('closes on a link or a button item', async () => {
      const place = await openPlace(name, FIRST);
      await withEach(place, CLOSERS, async (target, what) => {
        await click(target);
        await until(() => !place.isOpen(), `${what} to close it`);
        await place.settled();
      });
    });

    it('stays for a control that does something in place', async () => {
      const place = await openPlace(name, FIRST);
      await withEach(place, KEEPERS, async (target, what) => {
        await click(target);
        await place.settled();
        expect(place.isOpen(), what).to.equal(true);
      });
    });

    it('stays for a click with a modifier key', async () => {
      const place = await openPlace(name, FIRST);
      const clicks = [];
      place.$('#first').addEventListener('click', (event) => {
        clicks.push(event);
        event.preventDefault();
      });
      for (const key of ['Control', 'Shift']) await hold(key, () => click(place.$('#first')));
      await place.settled();
      expect([clicks.length, place.isOpen()]).to.eql([2, true]);
    });

    it('closes on a new path or route, and on Back', async () => {
      const place = await openPlace(name, FIRST);
      const { history } = place.window;
      const moves = [
        () => history.pushState(null, '', '/test/products'),
        () => history.pushState(null, '', '#/cart'),
        () => history.back(),
      ];
      for (const move of moves) {
        if (!place.isOpen()) await place.open();
        move();
        await place.closed();
        await place.settled();
      }
    });
  });
}

describe('an open menu', () => {
  for (const name of ['panel', 'drawer']) {
    it(`stays while a field in the ${name} writes the query`, async () => {
      const place = await openPlace(
        name,
        `<div><input id="q" oninput="history.pushState(null, '', '?q=' + value)"></div>`,
        '<ui-navbar current="url"><a id="a" href="?q=a">A</a><a id="b" href="?q=ab">B</a></ui-navbar>',
      );
      await click(place.$('#q'));
      // The other bar's mark tells that each address has been noticed.
      for (const letter of 'ab') {
        await type(letter);
        await until(() => place.$(`#${letter}`).ariaCurrent, 'the new query to be seen');
      }
      expect([place.window.location.search, place.isOpen()]).to.eql(['?q=ab', true]);
    });

    it(`closes when the ${name} comes out of the back-forward cache`, async () => {
      const place = await openPlace(name, FIRST);
      const show = (persisted) =>
        place.window.dispatchEvent(new place.window.PageTransitionEvent('pageshow', { persisted }));
      show(false);
      await place.settled();
      expect(place.isOpen()).to.equal(true);
      show(true);
      await place.closed();
    });

    it(`stays when a selection is dragged out of the ${name}`, async () => {
      const place = await openPlace(name, '<div><input id="q" value="anvils"></div>');
      await hover(place.$('#q'));
      await mouseDown();
      await hover(FAR_CORNER, { steps: 3 });
      await mouseUp();
      await place.settled();
      expect(place.isOpen()).to.equal(true);
    });
  }

  it('closes on a click outside, which still acts', async () => {
    const place = await openPlace(
      'panel',
      FIRST,
      '<button id="buy" onclick="choose()" style="position: fixed; right: 40px; top: 300px">Buy</button>',
    );
    await click(place.$('#buy'));
    await place.closed();
    expect(place.choices()).to.equal(1);
  });

  it('only closes on a click on its backdrop', async () => {
    const place = await openPlace(
      'drawer',
      FIRST,
      '<button id="buy" onclick="choose()" style="position: fixed; right: 40px; top: 300px">Buy</button>',
    );
    await click(place.$('#buy'));
    await place.closed();
    expect(place.choices()).to.equal(0);
  });

  withTouch.it('gives a tap outside to what was seen there, not to what slides up', async () => {
    const place = await openPlace('inline menu', FIRST.repeat(3));
    const tapped = [];
    place.$('main').innerHTML = Array.from(
      { length: 12 },
      (_, index) => `<button id="row-${index}" style="display: block; height: 40px">Row</button>`,
    ).join('');
    place.$('main').addEventListener('click', ({ target }) => tapped.push(target.id));
    await tap(place.$('#row-2'));
    await place.closed();
    await place.settled();
    expect(tapped).to.eql(['row-2']);
  });

  it('lets a link in an inline menu reach its section', async () => {
    const place = await openPlace(
      'inline menu',
      `${FIRST}<button id="jump" onclick="behind.scrollIntoView()">Jump</button>`,
    );
    await click(place.$('#jump'));
    await place.closed();
    await place.settled();
    expect(box(place.$('#behind')).top).to.be.closeTo(0, 1);
  });

  it('closes when Tab leaves a panel, and not when its focused control goes', async () => {
    const place = await openPlace(
      'panel',
      `<div><button id="it" onclick="this.remove()">Dismiss</button></div>${FIRST}`,
    );
    place.$('#it').focus();
    await press('Enter');
    await place.settled();
    expect(place.isOpen()).to.equal(true);
    place.$('#first').focus();
    await press('Tab');
    await place.closed();
    expect(activeElement(place.document)).to.equal(place.$('#behind'));
  });

  it('that hover opened stays while a guest shows, and then goes with the pointer', async () => {
    const place = await openPlace(
      'panel',
      `<div><span id="it" onclick="card.hidden = false">Details</span></div>`,
      `<div id="card" hidden style="position: fixed; z-index: 50; top: 60px; left: 400px; padding: 40px; background: white">Card</div>`,
    );
    const { $ } = place;
    place.close();
    await place.settled();
    Object.assign($('ui-navbar'), { trigger: 'hover', closeDelay: 0 });
    await hover(FAR_CORNER);
    await hover(part($('#menu'), 'toggle'));
    await until(() => isShown($('#it')), 'hover to open it');
    await place.settled();
    await click($('#it'));
    await hover($('#card'), { steps: 3 });
    await place.settled();
    expect(place.isOpen()).to.equal(true);
    $('#card').hidden = true;
    await hover(FAR_CORNER);
    await place.closed();
  });
});

describe('a click in a frame', () => {
  const FRAME =
    '<iframe id="frame" srcdoc="Text" style="position: fixed; right: 0; bottom: 0"></iframe>';

  for (const name of ['panel', 'inline menu']) {
    it(`on the page closes the ${name}`, async () => {
      const place = await openPlace(name, '<a href="#1">One</a>', FRAME);
      await click(place.$('#frame'));
      await place.closed();
    });

    it(`in the ${name} leaves it open`, async () => {
      const place = await openPlace(
        name,
        '<div><iframe id="frame" srcdoc="Text" width="150"></iframe></div>',
      );
      await click(place.$('#frame'));
      await place.settled();
      expect(place.isOpen()).to.equal(true);
    });
  }
});

describe('a button with commandfor', () => {
  it('leaves a menu open, as one with popovertarget does', async () => {
    const place = await openPlace(
      'panel',
      '<button id="it" commandfor="player" command="--play">Play</button>',
      '<p id="player"></p>',
    );
    await click(place.$('#it'));
    await place.settled();
    expect(place.isOpen()).to.equal(true);
  });
});
