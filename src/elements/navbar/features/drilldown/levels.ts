// Which level of a menu shows. The others keep their boxes, unseen and out of reach, as the page's
// nodes are not ours to move; the list that holds them all is as tall as the one that shows.
import { setClasses } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { watchSizes } from '../../../../core/resize.js';
import { ancestors, contains } from '../../../../core/tree.js';
import { isGroup } from '../../../../menu/groups.js';
import type { Group } from '../../../../menu/openings.js';
import { scrollerOf } from '../../menus/scrolling.js';
import type { NavbarView } from '../../view/view.js';

export interface Levels {
  readonly menu: Element;
  /** Makes a group one of the levels while the scope lasts. */
  readonly enter: (scope: Scope, group: Group) => void;
}

export function levelsOf(view: NavbarView): Levels {
  const { menu } = view;
  const lists = [view.menuHeader, view.items, view.end, view.menuFooter];
  const open: Group[] = [];
  let shown: Group | undefined;

  const groupsAround = ({ host }: Group): (Element & { open: boolean })[] =>
    ancestors(host)
      .filter(isGroup)
      .filter((outer) => contains(menu, outer));

  /** The newest level that is reached through open groups, or the deepest one open in that. */
  function levelToShow(): Group | undefined {
    const reached = open.filter((group) => groupsAround(group).every((outer) => outer.open));
    const isDeepest = (group: Group): boolean =>
      !reached.some((other) => other !== group && contains(group.host, other.host));
    return reached.findLast(isDeepest);
  }

  function show(returning: boolean): void {
    const before = shown;
    shown = levelToShow();
    if (shown === before) return;
    before?.panel.classList.remove('level');
    setClasses(menu, { drilled: shown, returned: returning && !shown });
    for (const list of lists) {
      setClasses(list, { levels: shown && contains(list, shown.host) });
      list.style.height = '';
    }
    if (shown) setClasses(shown.panel, { level: true, returned: returning });
    fit();
  }

  function fit(): void {
    const list = lists.find((each) => each.classList.contains('levels'));
    if (list) list.style.height = `${shown!.panel.offsetHeight}px`;
  }

  return {
    menu,
    enter(scope, group) {
      const scroller = scrollerOf(view);
      const top = scroller?.scrollTop;
      open.push(group);
      show(false);
      scroller?.scrollTo({ top: 0, behavior: 'instant' });
      watchSizes(scope, fit)([group.panel]);
      scope.onStop(() => {
        open.splice(open.indexOf(group), 1);
        show(true);
        scroller?.scrollTo({ top, behavior: 'instant' });
      });
    },
  };
}
