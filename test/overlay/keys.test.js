// Tab and Escape in a menu do what they do on a plain page.
import {
  activeElement,
  click,
  devtools,
  expect,
  loadPage,
  press,
  type,
  until,
  withDevtools,
} from '../helpers/index.js';
import { MODAL_PLACES, openPlace } from './places.js';

const FIELDS = `<a id="start" href="#start">Start</a>
  <div><input id="day" type="date"></div>
  <div inert><a id="inert" href="#inert">Inert</a></div>
  <div id="note" contenteditable>Note</div>
  <div><input id="small" type="radio" name="size"><input id="large" type="radio" name="size" checked>
    <input id="huge" type="radio" name="size"></div>
  <div><details><summary id="summary">More</summary><a id="folded" href="#folded">Folded</a></details></div>
  <div><input id="time" type="time"></div>`;

/** The id of each stop from `#start` on, until Tab leaves the fields. */
async function stopsIn(page) {
  const stops = [];
  page.getElementById('start').focus();
  for (;;) {
    await press('Tab');
    const { id } = activeElement(page);
    if (!id || id === 'behind') return stops;
    stops.push(id);
  }
}

describe('Tab', () => {
  for (const name of ['panel', ...MODAL_PLACES]) {
    it(`makes the same stops in the ${name} as in a plain nav`, async () => {
      const plain = await loadPage(`<nav>${FIELDS}</nav><button id="behind">Behind</button>`);
      const expected = await stopsIn(plain.document);
      plain.frame.remove();
      expect(expected).to.include.members(['day', 'note', 'large', 'summary', 'time']);

      const place = await openPlace(name, FIELDS);
      expect(await stopsIn(place.document)).to.eql(expected);
      if (!place.isModal) return;
      expect(activeElement(place.document).part.contains('close')).to.equal(true);
      await press('Shift+Tab');
      expect(activeElement(place.document).id).to.equal('time');
    });
  }
});

describe('Escape', () => {
  const DIALOG = '<dialog id="ask"><input></dialog>';

  // A panel closes as soon as such a dialog takes focus from it.
  for (const name of ['inline menu', 'drawer']) {
    it(`closes a dialog that the page opens over the ${name}, and that alone`, async () => {
      const place = await openPlace(name, FIELDS, DIALOG);
      place.$('#ask').showModal();
      await press('Escape');
      await until(() => !place.$('#ask').open, 'the dialog to close');
      await place.settled();
      expect(place.isOpen()).to.equal(true);
      await press('Escape');
      await place.closed();
    });
  }

  for (const name of ['panel', 'inline menu', 'drawer']) {
    it(`closes the ${name} in a dialog before that dialog`, async () => {
      const place = await openPlace(name, FIELDS, DIALOG);
      place.close();
      place.$('#ask').style.cssText = 'width: 600px; height: 400px';
      place.$('#ask').append(place.$('ui-navbar'));
      place.$('#ask').showModal();
      await place.settled();
      await place.open();
      await press('Escape');
      await place.closed();
      expect(place.$('#ask').open).to.equal(true);
      await place.settled();
      await press('Escape');
      await until(() => !place.$('#ask').open, 'the dialog to close');
    });

    it(`is left to a field in the ${name} that uses it`, async () => {
      const place = await openPlace(
        name,
        `<div><input id="q" onkeydown="if (event.key === 'Escape' && value) { value = ''; event.preventDefault() }"></div>`,
      );
      await click(place.$('#q'));
      await type('ab');
      await press('Escape');
      await place.settled();
      expect([place.$('#q').value, place.isOpen()]).to.eql(['', true]);
      await press('Escape');
      await place.closed();
    });
  }
});

withDevtools.describe('an Escape that is not for the menu', () => {
  for (const name of ['panel', 'drawer']) {
    it(`ends a composition in the ${name}, as Safari sends it`, async () => {
      const place = await openPlace(name, '<div><input id="q"></div>');
      await click(place.$('#q'));
      const key = { key: 'Escape', code: 'Escape', windowsVirtualKeyCode: 229 };
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
      await place.settled();
      expect(place.isOpen()).to.equal(true);
    });

    it(`closes a styled select's list in the ${name}`, async () => {
      const style = '<style>select, ::picker(select) { appearance: base-select }</style>';
      const place = await openPlace(
        name,
        '<div><select id="q"><option>A<option>B</select></div>',
        style,
      );
      await click(place.$('#q'));
      await until(() => place.$('#q').matches(':open'), 'the list');
      await press('Escape');
      await until(() => !place.$('#q').matches(':open'), 'the list to close');
      expect(place.isOpen()).to.equal(true);
      await press('Escape');
      await place.closed();
    });
  }
});

// To a page that hears no keys, Escape is what Android's Back is.
const DEAF = `<script>addEventListener('keydown', (event) => event.stopImmediatePropagation(), true)</script>`;

withDevtools.describe('a close request', () => {
  for (const name of ['panel', 'More', ...MODAL_PLACES]) {
    it(`closes the ${name}, also after one that the page has refused`, async () => {
      const place = await openPlace(
        name,
        '<div><button id="b">Use</button></div><a href="#1">One</a><a href="#2">Two</a>',
        DEAF,
      );
      await click(place.$('#b'));
      place.menu.addEventListener('ui-beforetoggle', (event) => event.preventDefault(), {
        once: true,
      });
      await press('Escape');
      await place.settled();
      expect(place.isOpen()).to.equal(true);
      await press('Escape');
      await place.closed();
    });
  }
});
