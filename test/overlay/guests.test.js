// What a menu's content opens, written by hand in each of the ways that libraries do it.
import {
  activeElement,
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  nextFrame,
  pixels,
  press,
  tap,
  type,
  until,
  withTouch,
} from '../helpers/index.js';
import { FAR_CORNER, MODAL_PLACES, openPlace, PLACES } from './places.js';

const ITEMS = '<a href="#1">One</a><a href="#2">Two</a><a href="#3">Three</a><a href="#4">Four</a>';
const control = (attributes) =>
  `<div style="width: 200px"><button id="opener" ${attributes}>Open</button></div>`;
const FORM = '<input id="field"><button id="done">Done</button>';

/** A box that `show()` appends to the body, under the opener, and that Escape or its button removes. */
const PORTAL = `<script>
  function show() {
    const { left, bottom } = document.getElementById('opener').getBoundingClientRect();
    document.body.insertAdjacentHTML('beforeend', \`<div id="guest" style="position: fixed; z-index: 5;
      left: \${left}px; top: \${bottom}px; padding: 20px; background: white">${FORM}</div>\`);
    field.focus();
    done.onclick = () => guest.remove();
    guest.addEventListener('keydown', ({ key }) => key === 'Escape' && guest.remove());
  }
</script>`;

/** The same, with no evidence that it is a guest. */
const UNFOCUSED = PORTAL.replace('field.focus();', '').replace('z-index: 5;', 'z-index: 50;');

async function showGuest(place) {
  await click(place.$('#opener'));
  await until(() => isShown(place.$('#field')) && isOnTop(place.$('#field')), 'the guest on top');
}

const focusOn = (place, node) => until(() => activeElement(place.document) === node, 'focus');

describe('a guest', () => {
  for (const name of PLACES) {
    it(`of the ${name} is on top, takes input, and gets Escape first`, async () => {
      const place = await openPlace(name, control('onclick="show()"') + ITEMS, PORTAL);
      const { $ } = place;

      await showGuest(place);
      await type('ab');
      expect($('#field').value).to.equal('ab');
      await click($('#done'));
      await focusOn(place, $('#opener'));
      expect(place.isOpen()).to.equal(true);
      if (place.isModal) await until(place.guardsPage, 'the page to be guarded again');

      await showGuest(place);
      await press('Escape');
      await focusOn(place, $('#opener'));
      expect([$('#guest'), place.isOpen()]).to.eql([null, true]);
      await press('Escape');
      await place.closed();
    });

    it(`that is a dialog written in the ${name} outlives it`, async () => {
      const place = await openPlace(
        name,
        `<button id="opener" onclick="ask.showModal()">Ask</button>${ITEMS}
        <dialog id="ask"><form method="dialog">${FORM}</form></dialog>`,
      );
      const { $ } = place;
      await showGuest(place);
      place.close();
      await place.settled();

      await click($('#field'));
      await type('ab');
      expect($('#field').value).to.equal('ab');
      await click($('#done'));
      await until(() => !$('#ask').open && !isShown($('#opener')), 'both to be gone');
      await focusOn(place, place.toggle);
    });
  }

  for (const name of ['panel', 'drawer']) {
    describe(`of the ${name}`, () => {
      it('may be in the page from the start, and be shown by a class', async () => {
        const place = await openPlace(
          name,
          control(`onclick="guest.className = 'on'"`) + ITEMS,
          `<style>
            #guest { position: absolute; z-index: 10; top: 100px; left: 20px; padding: 20px; background: white; visibility: hidden }
            #guest.on { visibility: visible }
          </style><div id="guest">${FORM}</div>`,
        );
        await showGuest(place);
        await click(place.$('#field'));
        await type('ab');
        expect([place.$('#field').value, place.isOpen()]).to.eql(['ab', true]);
      });

      it('may come after a request', async () => {
        const late = control('onclick="fetch(location).then(() => setTimeout(show, 100))"');
        const place = await openPlace(name, late + ITEMS, PORTAL);
        await showGuest(place);
        await click(place.$('#done'));
        expect([place.$('#guest'), place.isOpen()]).to.eql([null, true]);
      });

      it('may be a popover, or a modal dialog in a shadow root', async () => {
        const place = await openPlace(
          name,
          `<button id="hint" popovertarget="tip">Hint</button>
          ${control(`onclick="app.shadowRoot.firstChild.showModal()"`)}`,
          `<div id="tip" popover><button id="read" onclick="choose()">Got it</button></div>
          <div id="app"><template shadowrootmode="open"><dialog><input></dialog></template></div>`,
        );
        const { $ } = place;
        await click($('#hint'));
        await until(() => isShown($('#read')) && isOnTop($('#read')), 'the popover on top');
        await click($('#read'));
        await press('Escape');
        await until(() => !isShown($('#tip')), 'the popover to close');
        expect([place.choices(), place.isOpen()]).to.eql([1, true]);

        await click($('#opener'));
        await type('ab');
        const dialog = $('#app').shadowRoot.firstChild;
        expect(dialog.firstChild.value).to.equal('ab');
        await press('Escape');
        await until(() => !dialog.open, 'the dialog to close');
        await place.settled();
        expect(place.isOpen()).to.equal(true);
      });

      it('may be a tooltip that hover shows', async () => {
        const place = await openPlace(name, control('onpointerenter="show()"') + ITEMS, UNFOCUSED);
        await hover(place.$('#opener'));
        await until(() => isShown(place.$('#done')) && isOnTop(place.$('#done')), 'it on top');
        expect(place.isOpen()).to.equal(true);
      });

      it('may be asked for by a frame in the menu', async () => {
        const frame = `<div><iframe id="opener" width="150" height="40"
          srcdoc="<body style='margin: 0; height: 40px' onclick='parent.show()'>Check"></iframe></div>`;
        const place = await openPlace(name, frame + ITEMS, UNFOCUSED);
        await until(() => place.$('#opener').contentDocument.body?.onclick, 'the frame');
        await showGuest(place);
        expect(place.isOpen()).to.equal(true);
      });

      it('may be unrolled by the max-height of a box around it', async () => {
        const place = await openPlace(
          name,
          control(`onclick="wrap.style.maxHeight = '200px'"`) + ITEMS,
          `<div id="wrap" style="position: fixed; z-index: 50; top: 120px; left: 20px; max-height: 0; overflow: hidden; transition: max-height 200ms">
            <div style="padding: 20px; background: white">${FORM}</div></div>`,
        );
        await hover(place.$('#opener'));
        expect([...place.document.links].slice(-4).every(isOnTop)).to.equal(true);
        await showGuest(place);
      });

      it('leaves no hole when a script fades it out, with no change to the page', async () => {
        const place = await openPlace(name, control('onclick="show()"') + ITEMS, PORTAL);
        await showGuest(place);
        await place.settled();
        place.$('#guest').animate({ opacity: 0 }, { duration: 400, fill: 'forwards' });
        await until(() => [...place.document.links].slice(-4).every(isOnTop), 'a whole menu');
      });

      withTouch.it('that takes no pointer lets no tap through to the page', async () => {
        const place = await openPlace(
          name,
          control('onclick="tip.hidden = false"') + ITEMS,
          `<a href="#wrong" style="position: fixed; inset: 100px 0 0"></a>
          <div id="tip" role="tooltip" hidden style="position: fixed; z-index: 50; top: 130px; left: 20px; padding: 20px; background: red; pointer-events: none"></div>`,
        );
        await tap(place.$('#opener'));
        const { x, y } = box(place.$('#tip'));
        await until(
          async () => `${(await pixels())({ x: x + 20, y: y + 20 })}` === '255,0,0',
          'the tooltip',
        );
        await tap(place.$('#tip'));
        await place.settled();
        expect([place.window.location.hash, place.isOpen()]).to.eql(['', true]);
      });

      it('that has focus and swallows every Escape has only the first one', async () => {
        const greedy = PORTAL.replace(
          "({ key }) => key === 'Escape' && guest.remove()",
          '(event) => { event.preventDefault(); event.stopPropagation() }',
        );
        const place = await openPlace(name, control('onclick="show()"') + ITEMS, greedy);
        await showGuest(place);
        await press('Escape');
        expect(place.isOpen()).to.equal(true);
        await press('Escape');
        await place.closed();
      });

      it('is followed when it moves, and leaves no hole behind', async () => {
        const place = await openPlace(name, control('onclick="show()"') + ITEMS, PORTAL);
        const covered = place.$('a');
        await showGuest(place);
        expect(isOnTop(covered)).to.equal(false);
        place.$('#guest').style.top = `${box(covered).bottom + 10}px`;
        await until(() => isOnTop(covered) && isOnTop(place.$('#field')), 'the hole to follow');
        place.$('#guest').remove();
        await until(() => [...place.document.links].slice(-4).every(isOnTop), 'a whole menu');
      });

      it('that ignores Escape has only the first one', async () => {
        const place = await openPlace(name, control('onclick="show()"') + ITEMS, UNFOCUSED);
        await showGuest(place);
        await press('Escape');
        expect(place.isOpen()).to.equal(true);
        await press('Escape');
        await place.closed();
      });

      it('keeps the menu for the button item that opened it, and no longer', async () => {
        const item = '<button id="opener" onclick="show()">Open</button>';
        const place = await openPlace(name, item + ITEMS, PORTAL);
        await showGuest(place);
        expect(place.isOpen()).to.equal(true);
        await click(place.$('#done'));
        await place.closed();
        await focusOn(place, place.toggle);
      });
    });
  }
});

describe('what is no guest', () => {
  it('stays under a panel: a banner that was there before', async () => {
    const place = await openPlace(
      'panel',
      control('') + ITEMS,
      '<div id="banner" style="position: fixed; z-index: 9999; inset: 100px 0 0; background: white"></div>',
    );
    await click(place.$('#opener'));
    await place.settled();
    expect([...place.document.links].every(isOnTop)).to.equal(true);
    await click(FAR_CORNER);
    await place.closed();
  });

  it('does not hold a menu open: a toast', async () => {
    const place = await openPlace(
      'drawer',
      '<button id="save" onclick="toast.hidden = false">Save</button>',
      '<div id="toast" role="status" hidden style="position: fixed; top: 60px; padding: 20px; background: white">Saved</div>',
    );
    await click(place.$('#save'));
    await place.closed();
  });

  it('leaves a drawer modal: a label that floats inside its field', async () => {
    const place = await openPlace(
      'drawer',
      `<div style="position: relative; height: 60px">
        <button id="opener" onclick="hint.hidden = false">Name</button>
        <span id="hint" hidden style="position: absolute; right: 0; padding: 8px">Your name</span>
      </div>`,
    );
    await click(place.$('#opener'));
    await until(place.guardsPage, 'a modal drawer');
    await press('Escape');
    await place.closed();
  });
});

describe('an open menu on a still page', () => {
  for (const name of ['panel', 'drawer']) {
    it(`asks for no frame once the ${name} and its guest are at rest`, async () => {
      const place = await openPlace(name, control('onclick="show()"') + ITEMS, PORTAL);
      const { window } = place;
      const { requestAnimationFrame } = window;
      let quietFrames = 0;
      window.requestAnimationFrame = (callback) => {
        quietFrames = 0;
        return requestAnimationFrame(callback);
      };
      await showGuest(place);
      await until(() => ++quietFrames > 40, 'forty frames in a row with no request');
    });
  }
});

describe('with no guest', () => {
  for (const name of MODAL_PLACES) {
    it(`the ${name} guards the page, also after a click on a control in it`, async () => {
      const place = await openPlace(name, control('onclick="choose()"') + ITEMS);
      const { $, document } = place;
      expect(place.guardsPage()).to.equal(true);

      const blurs = [];
      await click($('#opener'));
      const focused = activeElement(document);
      focused.addEventListener('blur', (event) => blurs.push(event));
      await until(place.guardsPage, 'a modal menu');
      await nextFrame();
      expect([place.choices(), blurs.length, place.isOpen()]).to.eql([1, 0, true]);
      expect(activeElement(document)).to.equal(focused);
    });
  }

  it('a closed menu observes nothing of the page', async () => {
    const place = await openPlace('panel', control('') + ITEMS);
    place.close();
    await place.settled();
    const { prototype } = place.window.MutationObserver;
    const { observe, disconnect } = prototype;
    const watchingPage = new Set();
    prototype.observe = function (target, options) {
      if (target === place.document) watchingPage.add(this);
      observe.call(this, target, options);
    };
    prototype.disconnect = function () {
      watchingPage.delete(this);
      disconnect.call(this);
    };
    await place.open();
    await click(place.$('#opener'));
    expect(watchingPage.size).to.equal(1);
    await click(FAR_CORNER);
    await place.closed();
    expect(watchingPage.size).to.equal(0);
  });
});
