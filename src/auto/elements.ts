// Finds the tags whose elements are not in the first file, now and later, and fetches those.
import { define } from '../core/define.js';
import { isElement, native } from '../core/native.js';
import { ELEMENTS } from './catalog.js';
import { fetchFeatures, fetchOnce } from './files.js';
import { withFetching } from './fetching.js';

/** Fetches and defines the element for a tag that is in the page. */
export const fetchElement = (host: Element): Promise<void> | undefined =>
  fetchOnce(host.localName.slice('ui-'.length), async () => {
    const tag = host.localName;
    // It and the bars in it are drawn together, so that none is seen half done.
    const features = [host, ...host.querySelectorAll('ui-navbar')].flatMap((node) =>
      fetchFeatures(node.localName, node, true),
    );
    try {
      const [element] = await Promise.all([ELEMENTS[tag]!(), ...features]);
      define(tag, withFetching(tag, element));
    } finally {
      // Until its tag is defined, navgrid.css hides some of its links.
      if (!customElements.get(tag)) define(tag, class extends HTMLElement {});
    }
  });

/** Fetches each element when its tag first appears, in the document or in an open shadow root. */
export function fetchElements(): void {
  const wanted = new Set(Object.keys(ELEMENTS));
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) {
      for (const node of [...addedNodes].filter(isElement)) {
        check(node);
        search(node);
      }
    }
  });

  function check(node: Element): void {
    if (wanted.delete(node.localName)) void fetchElement(node);
    if (!wanted.size) observer.disconnect();
    else if (node.shadowRoot) watchShadow(node);
  }
  function search(box: ParentNode): void {
    native(box, 'querySelectorAll').call(box, '*').forEach(check);
  }
  function watch(root: Document | ShadowRoot): void {
    observer.observe(root, { childList: true, subtree: true });
    search(root);
  }
  function watchShadow(host: Element): void {
    const root = native(host, 'shadowRoot');
    if (root && wanted.size && !/^UI-(NAVBAR|SUBNAV|ROW|COL)$/.test(host.nodeName)) watch(root);
  }

  watch(document);
  // Nothing else tells of a root that an element gets when it is in the page, as an app's does.
  const { prototype } = Element;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its element.
  const { attachShadow } = prototype;
  prototype.attachShadow = function (init) {
    const root = attachShadow.call(this, init);
    watchShadow(this);
    return root;
  };
}
