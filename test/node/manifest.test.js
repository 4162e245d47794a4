import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv';
import html from 'vscode-html-languageservice';
import { builtManifest, elementsOf, keywordsOf } from '../../tools/api/elements.js';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { temporaryFolder } from '../package/run.js';

const manifest = builtManifest();
const elements = elementsOf(manifest);
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const named = (list, name) => list.find((item) => item.name === name);

test('the manifest follows its schema', () => {
  const ajv = new Ajv({ strict: false });
  const schema = createRequire(import.meta.url)('custom-elements-manifest/schema.json');
  assert.ok(ajv.validate(schema, manifest), ajv.errorsText());
});

test('the manifest has the property options, and sees through type aliases', () => {
  const bar = named(elements, 'UiNavbar');
  const { description, ...delay } = named(bar.attributes, 'close-delay');
  assert.match(description, /^Milliseconds/);
  assert.deepEqual(delay, {
    name: 'close-delay',
    fieldName: 'closeDelay',
    type: { text: 'number | `${number}`' },
    default: '500',
  });
  assert.equal(named(bar.members, 'open').reflects, true);
  assert.equal(named(bar.members, 'collapsed').readonly, true);
  assert.equal(named(bar.events, 'ui-toggle').type.text, 'CustomEvent<{ open: boolean }>');
  assert.equal(bar.specifier, 'navgrid/navbar');
  const order = named(named(elements, 'UiCol').attributes, 'order');
  assert.deepEqual(keywordsOf(order), ['first', 'last']);
});

test('everything in the manifest is described, and nothing is private', () => {
  for (const element of elements) {
    for (const item of [element, ...Object.values(element).filter(Array.isArray).flat()]) {
      const where = `<${element.tagName}> ${item.name}`;
      assert.ok(item.description, `${where} has no description`);
      assert.doesNotMatch(item.name, /^(--)?[#_]|Callback$|[uU]pdate|[rR]enderRoot/, where);
    }
  }
});

test('the manifest has the tags, attributes and defaults that a browser finds', async (t) => {
  const { url, close } = await serve({ routes: { '/': '<!doctype html>' } });
  t.after(close);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  const found = await page.evaluate(async () => {
    const classes = Object.values(await import('/dist/navgrid-all.js'));
    const describe = (Class) => {
      const element = new Class();
      const defaults = [...Class.elementProperties.keys()].map((name) => [name, element[name]]);
      const attributes = Class.observedAttributes.toSorted();
      const reflected = [...Class.elementProperties]
        .filter(([, { reflect }]) => reflect)
        .map(([name]) => name);
      return [element.localName, { attributes, reflected, defaults: Object.fromEntries(defaults) }];
    };
    return Object.fromEntries(classes.filter((it) => it.observedAttributes).map(describe));
  });
  const described = elements.map(({ tagName, attributes, members }) => {
    const defaults = attributes
      .filter((it) => it.default)
      .map((it) => [it.fieldName, JSON.parse(it.default.replaceAll("'", '"'))]);
    const names = attributes.map(({ name }) => name).sort();
    const reflected = members.filter((it) => it.reflects).map(({ name }) => name);
    return [tagName, { attributes: names, reflected, defaults: Object.fromEntries(defaults) }];
  });
  assert.deepEqual(Object.fromEntries(described), found);
});

test("VS Code's HTML service completes tags, attributes and values", () => {
  const data = html.newHTMLDataProvider('navgrid', readJson('dist/vscode.html-custom-data.json'));
  const service = html.getLanguageService({
    customDataProviders: [data],
    useDefaultDataProvider: false,
  });
  const complete = (text) => {
    const page = html.TextDocument.create('page.html', 'html', 1, text);
    const end = page.positionAt(text.length);
    return service.doComplete(page, end, service.parseHTMLDocument(page)).items;
  };
  const labels = (text) => complete(text).map(({ label }) => label);
  for (const { tagName } of elements) assert.ok(labels('<ui-').includes(tagName), tagName);
  assert.deepEqual(labels('<ui-navbar menu="'), ['inline', 'drawer', 'drawer-end', 'overlay']);
  const flag = complete('<ui-navbar ').find(({ label }) => label === 'hide-on-scroll');
  assert.equal(flag.textEdit.newText, 'hide-on-scroll');
});

test('the web-types tell keywords, flags and open values apart', () => {
  const { attributes } = named(
    readJson('dist/web-types.json').contributions.html.elements,
    'ui-navbar',
  );
  const value = (name) => named(attributes, name).value;
  assert.deepEqual(value('edge'), { kind: 'plain', type: ["'top'", "'bottom'"], required: true });
  assert.deepEqual(value('rounded'), { kind: 'plain', type: 'boolean', required: false });
  assert.deepEqual(value('container'), {
    kind: 'plain',
    type: ["'fluid'", 'string'],
    required: false,
  });
});

test('the API snapshot takes new names on request, and never drops one', () => {
  const file = join(temporaryFolder(), 'names.txt');
  const snapshot = (...flags) =>
    spawnSync(process.execPath, ['tools/api-snapshot.js', '--snapshot', file, ...flags], {
      encoding: 'utf8',
    });
  const gone = '<ui-navbar> attribute long-gone';
  writeFileSync(file, `${gone}\n`);

  const checked = snapshot('--check');
  assert.equal(checked.status, 1);
  assert.match(checked.stderr, /are gone.*\n {2}<ui-navbar> attribute long-gone\n.*are new/);
  assert.equal(readFileSync(file, 'utf8'), `${gone}\n`);

  assert.equal(snapshot().status, 1);
  const names = readFileSync(file, 'utf8').split('\n');
  for (const name of [
    gone,
    '<ui-navbar> attribute menu=drawer',
    '<ui-subnav> part panel',
    'navgrid/presets export paper',
    'navgrid/scss @mixin from',
    'dist/navgrid.js export configure',
    'dist/navgrid.global.js export configure',
  ]) {
    assert.ok(names.includes(name), name);
  }
});
