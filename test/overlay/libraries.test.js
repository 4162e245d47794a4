// Other libraries' widgets in our menus, set up as their manuals say.
import {
  activeElement,
  click,
  expect,
  isOnTop,
  isShown,
  press,
  type,
  until,
} from '../helpers/index.js';
import { openPlace, PLACES, tagsFor } from './places.js';

const ITEMS = '<a href="#1">One</a><a href="#2">Two</a><a href="#3">Three</a><a href="#4">Four</a>';

const bootstrapModal = `<div id="login" class="modal fade" tabindex="-1">
  <div class="modal-dialog"><div class="modal-content p-3"><input id="field">
    <button id="choice" data-bs-dismiss="modal" onclick="choose()">Log in</button>
  </div></div></div>`;

/**
 * `outlives`: the menu is still open after the choice. `escapes`: the widget closes on Escape.
 * `ready` is the event after which the widget takes input.
 */
const WIDGETS = {
  "Bootstrap's modal": {
    library: 'bootstrap',
    inside: '<button id="opener" data-bs-toggle="modal" data-bs-target="#login">Log in</button>',
    after: bootstrapModal,
    field: '#field',
    ready: 'shown.bs.modal',
  },
  "Bootstrap's dropdown": {
    library: 'bootstrap',
    inside: `<div class="dropdown" style="width: 200px">
      <button id="opener" data-bs-toggle="dropdown" aria-expanded="false">Sort</button>
      <div class="dropdown-menu"><button id="choice" class="dropdown-item" onclick="choose()">Newest</button></div>
    </div>`,
    outlives: true,
    escapes: true,
  },
  flatpickr: {
    library: 'flatpickr',
    inside: '<div><input id="opener" aria-label="Day"></div>',
    choice: '.flatpickr-day:nth-child(10)',
    outlives: true,
    escapes: true,
  },
  'Tom Select': {
    library: 'tom-select',
    inside:
      '<div style="width: 200px"><select id="size"><option>S<option>M<option>L</select></div>',
    opener: '.ts-control',
    choice: '.ts-dropdown [data-value=M]',
    outlives: true,
    escapes: true,
  },
  "Radix's dropdown": {
    library: 'radix',
    inside: '<div id="app" data-app="menu" style="width: 200px"></div>',
    outlives: true,
    escapes: true,
  },
  "Radix's dialog": {
    library: 'radix',
    inside: '<div id="app" data-app="dialog" style="width: 200px"></div>',
    field: '#field',
    outlives: true,
    escapes: true,
  },
  Tippy: {
    library: 'tippy',
    inside: '<div style="width: 200px"><button id="opener">Share</button></div>',
    outlives: true,
  },
  SweetAlert2: {
    library: 'sweetalert',
    inside: '<button id="opener">Introduce yourself</button>',
    field: '.swal2-input',
    choice: '.swal2-confirm',
  },
  "Shoelace's select": {
    library: 'shoelace',
    inside: `<sl-select id="opener" style="width: 200px">
      <sl-option value="s">S</sl-option><sl-option id="choice" value="m">M</sl-option></sl-select>`,
    ready: 'sl-after-show',
    outlives: true,
    escapes: true,
  },
  "Shoelace's dialog": {
    library: 'shoelace',
    inside: '<button id="opener" onclick="ask.show()">Ask us</button>',
    after: `<sl-dialog id="ask" label="Ask"><input id="field">
      <button id="choice" onclick="choose(); ask.hide()">Send</button></sl-dialog>`,
    field: '#field',
    ready: 'sl-after-show',
  },
  "Headless UI's list box": {
    library: 'headless-ui',
    inside: '<div id="app" data-app="list" style="width: 200px"></div>',
    outlives: true,
    escapes: true,
  },
  "Headless UI's dialog": {
    library: 'headless-ui',
    inside: '<div id="app" data-app="dialog" style="width: 200px"></div>',
    field: '#field',
    outlives: true,
    escapes: true,
  },
  Select2: {
    library: 'select2',
    inside:
      '<div style="width: 200px"><select id="size"><option>S<option>M<option>L</select></div>',
    opener: '.select2-selection',
    choice: '.select2-results__option:nth-child(2)',
    outlives: true,
    escapes: true,
  },
};

// guests.test.js tries every place. Here each widget gets the two that differ most, and one more.
const ALWAYS = ['panel', 'drawer'];
const IN_TURN = PLACES.filter((name) => !ALWAYS.includes(name));

Object.entries(WIDGETS).forEach(([title, widget], index) => {
  const { library, inside, after = '', field, ready, outlives, escapes } = widget;
  const { opener = '#opener', choice = '#choice' } = widget;

  describe(title, () => {
    for (const name of [...ALWAYS, IN_TURN[index % IN_TURN.length]]) {
      it(`works in the ${name}`, async () => {
        const place = await openPlace(name, inside + ITEMS, after + tagsFor(library));
        const { $, document } = place;
        const isUsable = () => isShown($(choice)) && isOnTop($(choice));
        const showWidget = async () => {
          let isReady = !ready;
          document.addEventListener(ready, () => (isReady = true));
          await click(await until(() => $(opener)));
          await until(() => isReady && isUsable(), 'the widget to show on top');
          await place.settled();
        };

        await showWidget();
        if (escapes) {
          await press('Escape');
          await until(() => !isShown($(choice)), 'Escape to close the widget');
          await place.settled();
          expect(place.isOpen(), 'open after its Escape').to.equal(true);
          await showWidget();
        }
        if (field) {
          await click($(field));
          await type('ab');
          expect($(field).value).to.equal('ab');
        }
        await click($(choice));
        await until(place.choices, 'the choice to arrive');
        await place.settled();

        if (outlives) expect(place.isOpen(), 'open after the choice').to.equal(true);
        else await place.closed();
        if (isUsable() && outlives) await click($(opener));
        const focusIsSeen = () =>
          activeElement(document) !== document.body && isShown(activeElement(document));
        await until(focusIsSeen, 'focus on something that shows');
        if (outlives && place.isModal) await until(place.guardsPage, 'the page to be guarded');
      });
    }
  });
});
