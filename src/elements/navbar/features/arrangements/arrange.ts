// Where the brand, the items and the end stand. Their order in the tree is the order that is seen,
// so that Tab follows it.
import { inOneLine, type Arrangement } from '../../layout/arrangement.js';
import type { Options } from '../../options.js';
import type { NavbarView } from '../../view/view.js';

interface Ordered extends Arrangement {
  /** The order of the row. Without one, the menu holds the `end` as well as the items. */
  readonly order?: readonly ('brand' | 'menu' | 'side')[];
}

const ARRANGEMENTS = {
  row: inOneLine,
  'centered-items': { ...inOneLine, order: ['brand', 'menu', 'side'] },
  centered: {
    order: ['menu', 'brand', 'side'],
    needs: ({ padding, brand, items, side }) => padding + brand + 2 * Math.max(items, side),
    room({ padding, brand, side }, width) {
      const half = (width - padding - brand) / 2;
      return side > half ? 0 : half;
    },
  },
  'two-rows': {
    order: ['brand', 'side', 'menu'],
    needs: ({ padding, brand, items, side }) => padding + Math.max(items, brand + side),
    room: ({ padding, brand, side }, width) =>
      brand + side > width - padding ? 0 : width - padding,
  },
} as const satisfies Record<string, Ordered>;

type ArrangementOptions = Pick<Options, 'layout' | 'justify' | 'vertical' | 'togglePosition'>;

/** What a bar is laid out as when it is expanded. */
export function arrangementNameOf({
  layout,
  justify,
  vertical,
}: ArrangementOptions): keyof typeof ARRANGEMENTS {
  if (vertical) return 'row';
  return layout === 'row' && justify === 'center' ? 'centered-items' : layout;
}

export const arrangementOf = (options: ArrangementOptions): Ordered =>
  ARRANGEMENTS[arrangementNameOf(options)];

/** Gives a function that puts a bar's parts in order. It moves only those that are out of place. */
export function arranger(
  view: NavbarView,
): (options: ArrangementOptions, collapsed: boolean) => void {
  const { row, brand, side, end, toggle, menuFooter, menuBounds } = view;
  const precedesMenu = (part: Element): boolean =>
    !!(part.compareDocumentPosition(menuBounds[0]) & Node.DOCUMENT_POSITION_FOLLOWING);

  return (options, collapsed) => {
    const own = collapsed ? undefined : arrangementOf(options).order;
    const order = own ?? ['brand', 'menu', 'side'];
    const leads = (name: 'brand' | 'side'): boolean => order.indexOf(name) < order.indexOf('menu');
    if (precedesMenu(brand) !== leads('brand') || precedesMenu(side) !== leads('side')) {
      for (const name of ['brand', 'side'] as const) {
        if (leads(name)) menuBounds[0].before(view[name]);
        else row.append(view[name]);
      }
    }
    if (side.contains(end) !== !!own) {
      if (own) side.prepend(end);
      else menuFooter.before(end);
    }
    const toggleLeads = options.togglePosition === 'start';
    if (side.contains(toggle) === toggleLeads) {
      if (toggleLeads) row.prepend(toggle);
      else side.append(toggle);
    }
  };
}
