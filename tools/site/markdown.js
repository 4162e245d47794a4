// Reads README.md and docs/*.md.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';
import { project, read } from './html.js';

export const docs = () => readdirSync(new URL('docs', project)).map((name) => `docs/${name}`);

/** From a file to its short title and what it covers, as the README's table has them. */
const contents = () =>
  new Map([
    ['README.md', { title: 'Get started' }],
    ...[...read('README.md').matchAll(/^\| \[(.*?)\]\((docs\/[\w-]+\.md)\) *\|(.*)\|/gm)].map(
      ([, title, file, covers]) => [file, { title, covers: covers.trim() }],
    ),
  ]);

/** The Markdown files, in the order of that table. */
export function manualFiles() {
  const present = ['README.md', ...docs().filter((file) => file.endsWith('.md'))];
  return [...new Set([...contents().keys(), ...present])].filter((file) => present.includes(file));
}

export const pageName = (file) =>
  file === 'README.md' ? 'index.html' : posix.basename(file).replace(/\.md$/, '.html');

export const plainText = (token) =>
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

export const titleOf = (file) => contents().get(file)?.title ?? posix.basename(file, '.md');

export const coversOf = (file) => contents().get(file)?.covers ?? '';
