// The two designed headers: accessible with their menus open, and made of attributes and tokens.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, test } from 'node:test';
import { serve } from '../../tools/serve.js';
import { read } from '../../tools/site/html.js';
import { drawn, upgraded, watchedPage } from './site-helpers.js';

const MOST_TOKENS = 12;
const [PHONE, DESKTOP] = [390, 1280];
const BURGER = 'header ui-navbar[menu]';
const subnav = (label) => `ui-subnav[label="${label}"]`;
const department = (name) => `ui-subnav:has(> [href="#/${name}"])`;
const PANELS = ['Product', 'Solutions', 'Developers'].map(subnav);

/** Each walk starts on a new page, and lists the elements whose toggles it clicks. */
const RECIPES = {
  saas: {
    styles: ['saas.source.css', 'saas.tailwind.css'],
    walks: [
      [DESKTOP, PANELS],
      [PHONE, [BURGER, ...PANELS]],
    ],
  },
  retailer: {
    styles: ['recipe.css'],
    walks: [
      [DESKTOP, [subnav('Departments'), department('kitchen')]],
      [PHONE, [BURGER, subnav('Departments'), department('furniture')]],
      [PHONE, ['main ui-navbar']],
    ],
  },
};

const server = await serve();
after(server.close);
const { page, problems } = await watchedPage(server.url);

async function visit(name, width, scheme = 'light') {
  await page.setViewport({ width, height: 800 });
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: scheme },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await page.goto(`${server.url}/demo/recipes/${name}.html`);
  await upgraded(page);
}

async function open(selector) {
  const host = await page.$(selector);
  const toggle = await host.evaluateHandle((it) => it.shadowRoot.querySelector('[part~=toggle]'));
  await toggle.click();
  await page.waitForFunction((element) => element.open, { timeout: 10_000 }, host);
  await drawn(page);
}

const violations = () =>
  page.evaluate(async () =>
    (await window.axe.run()).violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target }) => `${id}: ${target}`),
    ),
  );

for (const [name, { styles, walks }] of Object.entries(RECIPES)) {
  for (const scheme of ['light', 'dark']) {
    test(`axe finds nothing in ${name}, ${scheme}, with its menus closed or open`, async () => {
      for (const [width, hosts] of walks) {
        await visit(name, width, scheme);
        await page.evaluate(read('node_modules/axe-core/axe.min.js'));
        assert.deepEqual(await violations(), [], `closed at ${width} px`);
        for (const host of hosts) {
          await open(host);
          assert.deepEqual(await violations(), [], `${host} at ${width} px`);
        }
      }
      assert.deepEqual(problems(), []);
    });
  }

  test(`${name} works around nothing, and writes nothing twice`, async () => {
    const source = [`${name}.html`, ...styles]
      .map((file) => read(`demo/recipes/${file}`))
      // Tailwind's own reset has one important rule.
      .map((text) => text.replace(/\[hidden\]:where\([^}]*}/, ''))
      .join('\n');
    assert.doesNotMatch(source, /::part|!\s*important|--_|<script(?![^>]*\/dist\/auto\/)/);
    const tokens = new Set(source.match(/--nv-[\w-]+/g));
    assert.ok(tokens.size > 0 && tokens.size <= MOST_TOKENS, [...tokens].join(', '));

    await visit(name, DESKTOP);
    for (const property of ['href', 'textContent']) {
      const values = await page.$$eval(
        'header a',
        (links, key) => links.map((link) => link[key].trim()),
        property,
      );
      assert.ok(values.length > 10);
      assert.deepEqual(values, [...new Set(values)]);
    }
  });
}

test('the announcement can be dismissed by keyboard, and leaves focus in the bar', async () => {
  await visit('saas', DESKTOP);
  await page.focus('#announcement button');
  await page.keyboard.press('Enter');
  assert.equal(await page.$('#announcement'), null);
  assert.equal(await page.evaluate(() => document.activeElement.slot), 'brand');
});

test('the SaaS page’s stylesheet is what Tailwind compiles for it', () => {
  execFileSync(process.execPath, ['tools/recipe-tailwind.js', '--check']);
});
