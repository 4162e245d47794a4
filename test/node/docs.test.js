import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { after, test } from 'node:test';
import { walkTokens } from 'marked';
import { elementsOf } from '../../tools/api/elements.js';
import { serve } from '../../tools/serve.js';
import { languageOf } from '../../tools/site/examples.js';
import { read } from '../../tools/site/html.js';
import { examplesOf } from '../../tools/site/manual.js';
import { manualFiles, parse } from '../../tools/site/markdown.js';
import { measureSizes } from '../../tools/sizes.js';
import { drawn, watchedPage } from './site-helpers.js';

let served;
const { url, close } = await serve({
  root: 'dist',
  routes: {
    '/example.html': (_, response) => {
      if (served.policy) response.setHeader('Content-Security-Policy', served.policy);
      return served.html;
    },
  },
});
after(close);
const { page, problems } = await watchedPage(url);

function tokensOf(file, ...types) {
  const found = [];
  walkTokens(parse(file), (token) => void (types.includes(token.type) && found.push(token)));
  return found;
}

/** Loads markup as a page, with the library unless it names a script of its own. */
async function load(markup, policy) {
  const script = /<script[^>]* src=/.test(markup)
    ? ''
    : '<script type="module" src="auto/navgrid.js"></script>';
  const body = markup.replace(/(node_modules\/)?navgrid\/(dist\/)?/g, '');
  served = { html: `<!doctype html>${script}${body}`, policy };
  await page.goto(`${url}/example.html`);
  await drawn(page);
}

const undefinedTags = () =>
  page.$$eval(':not(:defined)', (nodes) =>
    nodes.map(({ localName }) => localName).filter((tag) => tag.startsWith('ui-')),
  );

for (const file of manualFiles()) {
  test(`the relative links of ${file} resolve`, () => {
    const broken = tokensOf(file, 'link', 'image')
      .map(({ href }) => href)
      .filter((href) => {
        if (/^\w+:/.test(href)) return false;
        const [path, id] = href.split('#');
        const target = path ? posix.join(posix.dirname(file), path) : file;
        return (
          !existsSync(target) ||
          (id && target.endsWith('.md') && !parse(target).some((token) => token.id === id))
        );
      });
    assert.deepEqual(broken, []);
  });

  // site-examples.test.js opens those that run on the site.
  const live = examplesOf(file).map(({ html }) => html);
  const listings = tokensOf(file, 'code').filter(
    (token) => languageOf(token) === 'html' && !live.includes(token.text),
  );
  for (const [index, { text }] of listings.entries()) {
    test(`HTML listing ${index + 1} of ${file} gives no warning`, async () => {
      await load(text);
      assert.deepEqual([...problems(), ...(await undefinedTags())], []);
    });
  }
}

test('a wrong example would be noticed', async () => {
  await load('<ui-navbar menu="sideways"></ui-navbar>');
  assert.match(problems().join(), /menu="sideways"/);
});

test('every attribute and class has an example in a written page', () => {
  const examples = manualFiles()
    .filter((file) => !/reference|architecture/.test(file))
    .flatMap((file) => tokensOf(file, 'code', 'codespan'))
    .map(({ text }) => text)
    .join('\n');
  // The grid's elements share some attributes, and the shorthands for spans are all alike.
  const familyOf = (tag) => (/container|row|col/.test(tag) ? 'ui-(container|row|col)' : tag);
  const missing = elementsOf(JSON.parse(read('custom-elements.json'))).flatMap(
    ({ tagName, attributes }) =>
      attributes
        .filter(({ name }) => name !== 'xxl')
        .filter(
          ({ name }) =>
            !new RegExp(`<${familyOf(tagName)}\\b[^>]*\\s${name}[\\s=>]`).test(examples),
        )
        .map(({ name }) => `<${tagName} ${name}>`),
  );
  const classes = new Set(read('dist/navgrid.js').match(/(?<=\.)nv-[a-z]+|(?<=")nv-[a-z]+(?=")/g));
  missing.push(...[...classes].filter((name) => !examples.includes(`class="${name}"`)));
  assert.ok(classes.size >= 8);
  assert.deepEqual(missing, []);
});

test('the README gives the sizes of the build', async () => {
  const sizes = await measureSizes();
  const rows = [...read('README.md').matchAll(/^\| `(.+?)` +\| +(\d+) \|$/gm)];
  assert.equal(rows.length, 4);
  for (const [, name, kilobytes] of rows) {
    const bytes = sizes[`dist/${name}`] ?? sizes[name];
    // Half a kilobyte for rounding, and a little for versions of gzip.
    assert.ok(Math.abs(bytes - kilobytes * 1000) < 550, `${name} is ${bytes} bytes`);
  }
});

test('the README lists every page of the manual', () => {
  const linked = tokensOf('README.md', 'link').map(({ href }) => href);
  assert.deepEqual(
    manualFiles()
      .slice(1)
      .filter((file) => !linked.includes(file)),
    [],
  );
});

test('the tags in the Bootstrap tables have real attributes and readable values', async () => {
  const tags = tokensOf('docs/from-bootstrap.md', 'codespan').flatMap(
    ({ text }) => /^<(ui-\w+).*>$/.exec(text)?.[0].concat(`</${/ui-\w+/.exec(text)}>`) ?? [],
  );
  assert.ok(tags.length > 30);
  await load(tags.join(''));
  const unknown = await page.$$eval('body > *', (nodes) =>
    nodes.flatMap((node) =>
      node
        .getAttributeNames()
        .filter((name) => !node.constructor.observedAttributes.includes(name)),
    ),
  );
  assert.deepEqual([...problems(), ...unknown], []);
});

test('the README’s example works under the policy that the manual gives', async () => {
  const [policy] = /^default-src.*/m.exec(read('docs/pages.md'));
  const [{ text }] = tokensOf('README.md', 'code');
  await load(text, policy);
  await page.click('ui-subnav >>> [part~=toggle]');
  await page.waitForSelector('a[href="/anvils"]', { visible: true });
  assert.deepEqual(problems(), []);
});

test('the manual gives the hash of navgrid-early.js', () => {
  const hash = createHash('sha256').update(read('dist/navgrid-early.js')).digest('base64');
  assert.equal(/'sha256-(.+)'/.exec(read('docs/pages.md'))[1], hash);
});
