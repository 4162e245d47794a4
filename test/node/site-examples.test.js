import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Marked } from 'marked';
import { examplePage, examplesIn } from '../../tools/site/examples.js';
import { examplesOf } from '../../tools/site/manual.js';
import { manualFiles, pageName } from '../../tools/site/markdown.js';
import { drawn, serveSite, upgraded, watchedPage } from './site-helpers.js';

const { base, write } = await serveSite();
const { page, problems } = await watchedPage(base);
await page.setViewport({ width: 1280, height: 800 });

/** Whether some text, picture or field can be seen in the window, shadow trees included. */
function showsSomething() {
  const nodesIn = (root) =>
    [...root.childNodes].flatMap((node) => [
      node,
      ...nodesIn(node),
      ...nodesIn(node.shadowRoot ?? new Text()),
    ]);
  return nodesIn(document.body).some((node) => {
    const isText = node instanceof Text && node.data.trim();
    if (!isText && !node.matches?.('img, svg, input, button')) return false;
    const range = new Range();
    range.selectNode(node);
    const { width, top, bottom } = range.getBoundingClientRect();
    const { visibility, opacity } = getComputedStyle(
      isText ? (node.parentElement ?? node.parentNode.host) : node,
    );
    return width > 1 && bottom > 0 && top < innerHeight && visibility === 'visible' && opacity > 0;
  });
}

async function faultsOf(frame) {
  await upgraded(frame);
  return [...((await frame.evaluate(showsSomething)) ? [] : ['Blank']), ...problems()];
}

for (const file of manualFiles()) {
  const examples = examplesOf(file);
  if (!examples.length) continue;
  test(`the examples of ${file} run above their listings`, async () => {
    await page.goto(`${base}manual/${pageName(file)}`);
    const boxes = await page.$$('.example');
    assert.equal(boxes.length, examples.length);
    for (const [index, box] of boxes.entries()) {
      const { html } = examples[index];
      assert.equal(await box.$eval('code', (code) => code.textContent), html);
      await box.evaluate((node) => node.scrollIntoView({ block: 'start' }));
      const faults = await faultsOf(await (await box.$('iframe')).contentFrame());
      assert.deepEqual(faults, [], `${faults.join('\n')}\nin or near:\n${html}`);
    }
  });
}

test('a frame far down a page waits to be scrolled to', async () => {
  await page.goto(`${base}manual/grid.html`);
  await drawn(page);
  const addresses = await page.$$eval('iframe', (frames) =>
    frames.map((it) => it.contentWindow.location.href),
  );
  assert.equal(addresses.at(-1), 'about:blank');
});

describe('a block that is added to the manual', () => {
  const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
  const parsed = (markdown) => examplesIn(new Marked().lexer(markdown), 'docs/new.md');
  let count = 0;

  async function open(markdown) {
    const path = `manual/examples/new-${++count}.html`;
    write(path, examplePage(parsed(markdown)[0], path));
    await page.goto(base + path);
    return faultsOf(page);
  }

  test('runs unless it draws nothing, is a sketch or is static, in a list too', () => {
    const markdown =
      block('html', '<link rel="stylesheet" href="a.css" />\n<script>go("<p>")</script>') +
      block('html static', '<p>No</p>') +
      block('html', '<ui-shell sidebar="mini">…</ui-shell>') +
      block('js', 'no()') +
      '1. A step\n\n   ```html\n   <p>Yes</p>\n   ```\n';
    assert.deepEqual(
      parsed(markdown).map(({ html }) => html),
      ['<p>Yes</p>'],
    );
  });

  test('takes the CSS under its own heading', () => {
    const [css, html] = [(text) => block('css', text), block('html', '<p>A</p>')];
    const markdown = `${css('a')}# One\n${css('b')}${html}${css('c')}${html}${css('d')}${block('css static', 'e')}# Two\n${css('f')}`;
    assert.deepEqual(
      parsed(markdown).map((example) => example.css),
      [['b', 'c'], ['d']],
    );
  });

  test('is refused with a word that means nothing', () => {
    assert.throws(
      () => parsed(block('html widht=3', '<p>A</p>')),
      /docs\/new\.md: cannot read "widht=3"/,
    );
  });

  test('finds its CSS, the library however it is named, and a stand-in for its picture', async () => {
    const html = `<link rel="stylesheet" href="/navgrid/themes/slate.css" />
      <script type="module">import 'navgrid'; import './node_modules/navgrid/dist/navgrid.js';</script>
      <ui-navbar><img slot="brand" src="/acme.png" alt="Acme" /><a class="home" href="/">Home</a></ui-navbar>`;
    assert.deepEqual(await open(block('html', html) + block('css', '.home { color: red }')), []);
    const { color, fontSize } = await page.$eval('a', (link) => {
      const { color, fontSize } = getComputedStyle(link);
      return { color, fontSize };
    });
    assert.deepEqual([color, fontSize], ['rgb(255, 0, 0)', '14px']);
  });

  test('keeps its links and forms in the frame, where they still do their work', async () => {
    await open(
      block(
        'html',
        `<ui-navbar current="url"><a href="/docs">Docs</a><a href="other.html">Other</a></ui-navbar>
         <form method="post" action="/logout"><button>Sign out</button></form>
         <ui-pagination pages="3" href="?page={page}"></ui-pagination>`,
      ),
    );
    const address = page.url();
    await page.click('[href="other.html"]');
    await page.click('form button');
    await page.click('ui-pagination >>> a[href="?page=3"]');
    await page.click('a');
    await page.waitForSelector('a[aria-current=page]');
    assert.equal(await page.$eval('ui-pagination', (it) => it.page), 3);
    assert.deepEqual([page.url(), ...problems()], [`${address}#/docs`]);
  });

  test('fails if it is blank, warns or throws', async () => {
    assert.deepEqual(await open(block('html', '<ui-col show="print">A</ui-col>')), ['Blank']);
    assert.match(
      String(await open(block('html', '<ui-navbar menu="up">A</ui-navbar>'))),
      /menu="up"/,
    );
    assert.match(String(await open(block('html', 'A<script>missing()</script>'))), /missing/);
  });
});
