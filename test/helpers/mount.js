import { onCleanup } from './cleanup.js';
import { watchProblems } from './problems.js';
import { settled } from './wait.js';

const followed = [];
const forgetLinks = () => followed.splice(0);

/** The addresses that links would have left the page for in this test. Fragments are followed. */
export const followedLinks = () => [...followed];

/** Keeps links from taking a window away from the test. */
export function holdLinks(view) {
  const hold = (event) => {
    const link = event.composedPath().find((node) => node.matches?.('a[href]'));
    if (!link || event.defaultPrevented || link.getAttribute('href').startsWith('#')) return;
    event.preventDefault();
    followed.push(link.href);
    onCleanup(forgetLinks);
  };
  // Added as each click sets out, so that it comes after the page's own listeners.
  const holdLast = () => {
    view.removeEventListener('click', hold);
    view.addEventListener('click', hold);
  };
  view.addEventListener('click', holdLast, true);
}

/** Adds markup to the body, waits for it to settle, and gives its first element but for styles. */
export async function mount(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  const first = [...template.content.children].find((child) => !child.matches('style, link'));
  document.body.append(template.content);
  await settled();
  return first;
}

/** Adds CSS, or the stylesheet at an address such as `/dist/navgrid.css`, for this test. */
export async function addStyles(css) {
  const style = document.createElement('style');
  style.textContent = /^\S+\.css$/.test(css) ? await fetchText(css) : css;
  document.head.append(style);
}

async function fetchText(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response.text();
}

/**
 * Loads a whole page, given as HTML or as a path, in a same-origin frame at the window's top left
 * corner. Gives `{ frame, window, document, resize }`. Its scripts can load `/src/index.ts` or
 * `/dist/…`; its warnings and errors count as the test's.
 */
export async function loadPage(page, { width = innerWidth, height = innerHeight } = {}) {
  const isPath = !page.includes('<');
  const frame = Object.assign(document.createElement('iframe'), { width, height, title: 'Page' });
  frame.style.cssText = 'position: fixed; top: 0; left: 0; border: 0';
  // The page calls this before any script of its own runs.
  frame.watch = (view) => {
    watchProblems(view);
    holdLinks(view);
  };
  const response = await fetch('/__page', {
    method: 'POST',
    body: JSON.stringify({
      path: isPath ? page : '/test/page.html',
      html: isPath ? await fetchText(page) : page,
    }),
  });
  frame.src = await response.text();
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    document.body.append(frame);
  });
  await settled(frame.contentDocument);
  return {
    frame,
    window: frame.contentWindow,
    document: frame.contentDocument,
    async resize(newWidth, newHeight = frame.height) {
      Object.assign(frame, { width: newWidth, height: newHeight });
      await settled(frame.contentDocument);
    },
  };
}
