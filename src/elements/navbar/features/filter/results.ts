// What a query leaves of a menu.
import { isOurs } from '../../../../core/define.js';
import { findUpward, parentOf } from '../../../../core/tree.js';
import { DIVIDER, type Entry, type Outline, type Row } from './outline.js';
import { holdsAll } from './words.js';

export interface Results {
  /** In the order of the page. */
  readonly matches: ReadonlySet<Entry>;
  /** The matches, and the groups above them. */
  readonly found: ReadonlySet<Entry>;
}

/** Styles are slow to read in closed groups. Among more matches, one too many goes unnoticed. */
const MOST_CHECKED = 100;
const BELOW_EVERY_HEADING = 7;

/** Gives a test of whether the page's styles hide a node of a menu. */
function hiddenByStyles(menu: Element): (node: Element) => boolean {
  const shown = new Set([menu]);
  const hides = (box: Element): boolean => !isOurs(box) && getComputedStyle(box).display === 'none';
  return (node) => {
    const end = findUpward(node, (box) => shown.has(box) || hides(box));
    if (!end || !shown.has(end)) return true;
    for (let box = node; box !== end; box = parentOf(box)!) shown.add(box);
    return false;
  };
}

const isLockedAway = ({ parent }: Entry): boolean =>
  !!parent && (parent.node.disabled || isLockedAway(parent));

export function findResults({ entries }: Outline, words: string[], menu: Element): Results {
  let matches = entries.filter((entry) => holdsAll(entry.label, words) && !isLockedAway(entry));
  if (matches.length <= MOST_CHECKED) {
    const isHidden = hiddenByStyles(menu);
    matches = matches.filter(({ node }) => !isHidden(node));
  }
  const found = new Set(matches);
  // The loop also visits what it adds.
  for (const { parent } of found) if (parent) found.add(parent);
  return { matches: new Set(matches), found };
}

/** The rows with a result, the headings over them, and one divider wherever any stood between two. */
export function rowsToShow(rows: Row[], { found }: Results): Set<Row> {
  const shown = new Set<Row>();
  let headings: Row[] = [];
  let divider: Row | undefined;
  for (const row of rows) {
    const { rank = BELOW_EVERY_HEADING } = row;
    if (rank < BELOW_EVERY_HEADING) {
      headings = headings.filter((heading) => heading.rank! < rank);
      if (rank !== DIVIDER) headings.push(row);
      else if (shown.size) divider ??= row;
    } else if (row.entries.some((entry) => found.has(entry))) {
      if (divider) shown.add(divider);
      for (const heading of headings) shown.add(heading);
      shown.add(row);
      divider = undefined;
    }
  }
  return shown;
}
