// README.md and docs/*.md as pages of the site.
import { posix } from 'node:path';
import { Marked } from 'marked';
import { examplePage, examplesIn, languageOf, viewOf } from './examples.js';
import { escape, frame, listing, readBytes } from './html.js';
import { framedPage } from './layout.js';
import { docs, manualFiles, pageName, parse, plainText, titleOf } from './markdown.js';
import { readRecipes } from './recipes.js';

/** Where a link in `file` leads on the site; nothing for a source file, which the site lacks. */
function siteAddress(file, href) {
  if (/^(#|\w+:)/.test(href)) return href;
  const [, path, fragment] = /([^#]*)(.*)/.exec(posix.join(posix.dirname(file), href));
  if (path === 'README.md' || path.startsWith('docs/')) return pageName(path) + fragment;
  return path.startsWith('demo/') ? `../${path.slice('demo/'.length)}${fragment}` : undefined;
}

/** A file's live examples, each with the `address` of its page in the manual's folder. */
export const examplesOf = (file, tokens = parse(file)) =>
  examplesIn(tokens, file).map((example, index) => ({
    ...example,
    address: `examples/${pageName(file).replace('.html', `-${index + 1}.html`)}`,
  }));

function liveExample(example, code) {
  const { address, at, heading } = example;
  const label = `Example: ${heading ? plainText(heading) : 'untitled'}`;
  const src = at ? `${address}#${at}` : address;
  return `<div class="example">${frame({ src, label, ...viewOf(example) })}${code}</div>`;
}

/** Each cell carries its column's name, for a phone, where a row is stacked. */
function table({ header, rows }, parser) {
  const align = (cell) => (cell.align === 'right' ? ' class="number"' : '');
  const inline = ({ tokens }) => parser.parseInline(tokens);
  const head = header.map((cell) => `<th${align(cell)}>${inline(cell)}</th>`);
  const cellOf = (cell, column) =>
    `<td data-label="${escape(plainText(header[column]))}"${align(cell)}>${inline(cell)}</td>`;
  const body = rows.map((row) => `<tr>${row.map(cellOf).join('')}</tr>`);
  const isWordy = rows.some((row) => row.map(plainText).join('').length > 44);
  return `<div class="table${isWordy ? ' wordy' : ''}" tabindex="0"><table><thead><tr>${head.join('')}</tr></thead><tbody>${body.join('')}</tbody></table></div>`;
}

function render(file, tokens) {
  const examples = examplesOf(file, tokens);
  const renderer = {
    code(token) {
      const code = listing(token.text, languageOf(token));
      const example = examples.find((each) => each.token === token);
      return example ? liveExample(example, code) : code;
    },
    heading({ depth, id, tokens }) {
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    table(token) {
      return table(token, this.parser);
    },
    link({ href, tokens }) {
      const [address, text] = [siteAddress(file, href), this.parser.parseInline(tokens)];
      return address ? `<a href="${escape(address)}">${text}</a>` : text;
    },
    image: ({ href, text }) => `<img src="${siteAddress(file, href)}" alt="${escape(text)}">`,
  };
  return new Marked({ renderer }).parser(tokens);
}

/** The side menu's groups, each by the first of its pages in the README's table. */
const GROUPS = {
  'docs/navbar.md': 'Navigation',
  'docs/grid.md': 'Layout',
  'docs/theming.md': 'Guides',
  'docs/reference.md': 'Look up',
};

function menuItems() {
  const groups = [{ links: '' }];
  for (const file of manualFiles()) {
    if (GROUPS[file]) groups.push({ label: GROUPS[file], links: '' });
    groups.at(-1).links += `<a href="${pageName(file)}">${escape(titleOf(file))}</a>`;
  }
  return groups
    .map(({ label, links }) => (label ? `<ui-subnav label="${label}">${links}</ui-subnav>` : links))
    .join('');
}

const recipesOf = (file) =>
  readRecipes().filter(({ manual }) => manual.includes(posix.basename(file, '.md')));

const recipeLinks = (recipes) => `
  <h2 id="gallery-recipes">Recipes</h2>
  <p>Whole pages from the gallery, ready to copy.</p>
  <ul class="chips">${recipes.map(({ href, title }) => `<li><a href="../${href}">${title}</a></li>`).join('')}</ul>`;

function neighbours(file) {
  const files = manualFiles();
  const link = (step, relation, word) => {
    const other = files[files.indexOf(file) + step];
    return other
      ? `<a rel="${relation}" href="${pageName(other)}"><small>${word}</small> ${escape(titleOf(other))}</a>`
      : '';
  };
  return `<nav class="neighbours" aria-label="Previous and next page">${link(-1, 'prev', 'Previous')}${link(1, 'next', 'Next')}</nav>`;
}

const outline = (sections) => `
  <ui-navbar id="outline" label="On this page" vertical position="sticky" current="scroll">
    <h2>On this page</h2>
    ${sections.map(({ id, title }) => `<a href="#${id}">${escape(title)}</a>`).join('')}
  </ui-navbar>`;

function content(file) {
  const tokens = parse(file);
  const recipes = recipesOf(file);
  const sections = tokens
    .filter(({ type, depth }) => type === 'heading' && depth === 2)
    .map((heading) => ({ id: heading.id, title: plainText(heading) }))
    .concat(recipes.length ? { id: 'gallery-recipes', title: 'Recipes' } : []);
  return `
  <ui-container size="xxl" class="manual">
    <ui-navbar id="manual-menu" label="Manual" toggle-label="Pages of the manual" vertical multiple position="sticky" breakpoint="lg" current="url" remember="manual" filter filter-label="Find a page">
      <span slot="brand"><span class="book">Manual</span><span class="page-name">${escape(titleOf(file))}</span></span>
      ${menuItems()}
    </ui-navbar>
    <div class="prose">
      <ui-breadcrumb for="manual-menu" size="sm"><a href="index.html">Manual</a></ui-breadcrumb>
      <article id="content" tabindex="-1">
        ${render(file, tokens)}
        ${recipes.length ? recipeLinks(recipes) : ''}
      </article>
      ${neighbours(file)}
    </div>
    ${sections.length > 1 ? outline(sections) : ''}
  </ui-container>`;
}

export const manualPages = () => [
  ...manualFiles().flatMap((file) => {
    const path = `manual/${pageName(file)}`;
    return [
      [path, () => framedPage(path, titleOf(file), content(file))],
      ...examplesOf(file).map((example) => {
        const own = `manual/${example.address}`;
        return [own, () => examplePage(example, own)];
      }),
    ];
  }),
  ...docs()
    .filter((file) => /\.(png|svg)$/.test(file))
    .map((file) => [`manual/${pageName(file)}`, () => readBytes(file)]),
];
