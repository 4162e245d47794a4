import { json } from 'node:stream/consumers';

const pages = [];
const watcher = '<script src="/__watch.js"></script>';

/**
 * Serves WebKit's frame, and the pages of the `loadPage` helper.
 * A real address, unlike `srcdoc`, gives a page working
 * fragment links and history.
 */
export async function pagesMiddleware(context, next) {
  if (context.path === '/__page' && context.method === 'POST') {
    const { path, html } = await json(context.req);
    const url = new URL(path, 'http://localhost');
    url.searchParams.set('test-page', pages.push(html) - 1);
    context.body = url.pathname + url.search + url.hash;
  } else if (context.path === '/__frame') {
    context.body = `<!doctype html><iframe style="position: fixed; top: 0; left: 0; border: 0"></iframe>`;
  } else if (context.path === '/__watch.js') {
    context.type = 'js';
    context.body = 'frameElement.watch(window); document.currentScript.remove();';
  } else if (context.query['test-page'] in pages) {
    const html = pages[context.query['test-page']];
    context.type = 'html';
    context.body = `<!doctype html>${watcher}${html.replace(/^\s*<!doctype[^>]*>/i, '')}`;
  } else {
    await next();
  }
}
