import { readdirSync, readFileSync, statSync } from 'node:fs';
import hljs from 'highlight.js/lib/common';

export const project = new URL('../../', import.meta.url);

/** The text of a file, by its path from the project's root. */
export const read = (path) => readFileSync(new URL(path, project), 'utf8');

export const readBytes = (path) => readFileSync(new URL(path, project));

/** The files in a folder of the project and its subfolders, except hidden ones. */
export const filesIn = (folder) =>
  readdirSync(new URL(folder, project), { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !/(^|\/)\./.test(file) && statSync(new URL(folder + file, project)).isFile());

/** The relative address of the site's root, from a page at `path`. */
export const rootFrom = (path) => '../'.repeat(path.split('/').length - 1);

export const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const highlight = (code, language) =>
  hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escape(code);

/** A code listing. Its Copy button gives the code, or `page` where the code is part of one. */
export function listing(code, language, { caption = language, page } = {}) {
  const button = page
    ? `<button type="button" data-copy="${escape(page)}">Copy page</button>`
    : '<button type="button" data-copy>Copy</button>';
  return `<figure class="code"><figcaption><span>${escape(caption)}</span>${button}</figcaption><pre tabindex="0"><code>${highlight(code, language)}</code></pre></figure>`;
}

/** A live page in a frame. demo/js/frame.js says what the attributes do. */
export function frame(attributes) {
  const written = Object.entries(attributes)
    .filter(([, value]) => value)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`);
  return `<demo-frame${written.join('')} style="--stage: ${attributes.height}px"><a href="${escape(attributes.src)}">Open the example</a></demo-frame>`;
}

/** Adds markup at the end of a page's head, which need not be written out. */
export const addToHead = (page, markup) =>
  page.replace(/<\/head>|<body\b|$/i, (end) => markup + end);

/** A page at `path` with the script that makes it behave in one of the site's frames. */
export const asPreview = (page, path) =>
  addToHead(page, `<script src="${rootFrom(path)}js/preview.js"></script>`);
