// README.md and docs/*.md as pages of the site.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked, Renderer } from 'marked';
import { escape, framedPage, listing, project, read } from './html.js';

const docs = () => readdirSync(new URL('docs', project)).map((name) => `docs/${name}`);

/** From a file to its short title, as the README's table has them. */
const contents = () =>
  new Map([
    ['README.md', 'Get started'],
    ...[...read('README.md').matchAll(/^\| \[(.*?)\]\((docs\/[\w-]+\.md)\)/gm)].map(
      ([, title, file]) => [file, title],
    ),
  ]);

/** The Markdown files, in the order of that table. */
export function manualFiles() {
  const present = ['README.md', ...docs().filter((file) => file.endsWith('.md'))];
  return [...new Set([...contents().keys(), ...present])].filter((file) => present.includes(file));
}

const pageName = (file) =>
  file === 'README.md' ? 'index.html' : posix.basename(file).replace(/\.md$/, '.html');

const plainText = (token) =>
  token.type === 'table'
    ? token.rows.flat().map(plainText).join(' · ')
    : (token.items?.map(plainText).join(' ') ??
      token.tokens?.map(plainText).join('') ??
      token.text ??
      ' ');

/** A file's tokens. Its headings carry the `id` that GitHub would give them. */
export function parse(file) {
  const tokens = new Marked().lexer(read(file));
  const counts = new Map();
  for (const heading of tokens.filter(({ type }) => type === 'heading')) {
    const slug = plainText(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    heading.id = count ? `${slug}-${count}` : slug;
  }
  return tokens;
}

const titleOf = (file) => contents().get(file) ?? posix.basename(file, '.md');

/** Where a link in `file` leads on the site; nothing for a source file, which the site lacks. */
function siteAddress(file, href) {
  if (/^(#|\w+:)/.test(href)) return href;
  const [, path, fragment] = /([^#]*)(.*)/.exec(posix.join(posix.dirname(file), href));
  if (path === 'README.md' || path.startsWith('docs/')) return pageName(path) + fragment;
  return path.startsWith('demo/') ? `../${path.slice('demo/'.length)}${fragment}` : undefined;
}

function render(file) {
  const renderer = {
    code: ({ text, lang }) => listing(text, lang?.split(' ')[0] || 'text'),
    heading({ depth, id, tokens }) {
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    table(token) {
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
    },
    link({ href, tokens }) {
      const [address, text] = [siteAddress(file, href), this.parser.parseInline(tokens)];
      return address ? `<a href="${escape(address)}">${text}</a>` : text;
    },
    image: ({ href, text }) => `<img src="${siteAddress(file, href)}" alt="${escape(text)}">`,
  };
  return new Marked({ renderer }).parser(parse(file));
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

const content = (file) => `
  <ui-container size="xxl" class="manual">
    <ui-navbar id="manual-menu" label="Manual" toggle-label="Pages of the manual" vertical multiple position="sticky" breakpoint="lg" current="url" remember="manual">
      <span slot="brand">Manual</span>
      ${menuItems()}
    </ui-navbar>
    <article class="prose">
      <ui-breadcrumb for="manual-menu" size="sm"><a href="index.html">Manual</a></ui-breadcrumb>
      ${render(file)}
    </article>
  </ui-container>`;

export const manualPages = () => [
  ...manualFiles().map((file) => {
    const path = `manual/${pageName(file)}`;
    return [path, () => framedPage(path, titleOf(file), content(file))];
  }),
  ...docs()
    .filter((file) => /\.(png|svg)$/.test(file))
    .map((file) => [`manual/${pageName(file)}`, () => readFileSync(new URL(file, project))]),
];

/** One entry for each heading, with the text under it. */
export const manualSearchEntries = () =>
  manualFiles().flatMap((file) => {
    const entries = [];
    for (const token of parse(file)) {
      if (token.type === 'heading') {
        entries.push({
          title: plainText(token),
          place: `Manual › ${titleOf(file)}`,
          href: `manual/${pageName(file)}#${token.id}`,
          text: '',
          keywords: '',
        });
      } else if (entries.length && token.type !== 'html') {
        entries.at(-1)[token.type === 'code' ? 'keywords' : 'text'] +=
          `${plainText(token).replace(/\s+/g, ' ')} `;
      }
    }
    return entries;
  });
