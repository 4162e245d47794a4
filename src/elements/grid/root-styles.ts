import { adopt } from '../../core/sheets.js';
import styles from '../../generated/elements/grid/root.css.js';

interface Lease {
  readonly root: Node;
  readonly page: Document;
  readonly releases: (() => void)[];
  holders: number;
}

// Hundreds of rows connect in one go, and looking through a root's sheets for each of them is slow.
let latest: Lease | undefined;

/** Keeps the grid's rules in the root that an element is in. Returns the release. */
export function holdRootStyles(element: Element): () => void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const page = element.ownerDocument;
  if (!latest?.holders || latest.root !== root || latest.page !== page) {
    // The document too, as the sheet's @property rule counts only there.
    latest = { root, page, releases: [adopt(root, styles), adopt(page, styles)], holders: 0 };
    queueMicrotask(() => (latest = undefined));
  }
  const lease = latest;
  lease.holders++;
  return () => {
    if (!--lease.holders) for (const release of lease.releases) release();
  };
}
