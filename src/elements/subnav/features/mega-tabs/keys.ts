// The arrow keys keep to the list or to the content, and the sideways ones go between the two.
import type { Scope } from '../../../../core/effect.js';
import { isTabStop } from '../../../../core/focus.js';
import { contains, descendants } from '../../../../core/tree.js';
import { onDirection } from '../../../../menu/keyboard.js';
import type { Direction } from '../../../../menu/openings.js';
import { chosenIn, contentOf, headOf, tabsIn } from './choice.js';

function stepAlong(
  stops: HTMLElement[],
  index: number,
  direction: Direction,
): HTMLElement | undefined {
  const steps: Partial<Record<Direction, number>> = {
    Up: index - 1,
    Down: (index + 1) % stops.length,
    Home: 0,
    End: -1,
  };
  return direction in steps ? stops.at(steps[direction]!) : undefined;
}

export function followKeys(scope: Scope, panel: Element): void {
  const targetOf = (
    direction: Direction,
    stops: HTMLElement[],
    focused: HTMLElement,
  ): HTMLElement | undefined => {
    const chosen = chosenIn(panel);
    if (!chosen) return undefined;
    const heads = tabsIn(panel).map(headOf);
    const content = contentOf(chosen);
    const isInContent = (node: Element): boolean => contains(content, node);
    /** A row with a parent link and a toggle is one stop: the link. */
    const rowOf = (stop: HTMLElement): HTMLElement => {
      const head = heads.find((each) => contains(each, stop));
      return head ? stops.find((other) => contains(head, other))! : stop;
    };

    if (isInContent(focused)) {
      if (direction === 'Back') return stops.find((stop) => contains(headOf(chosen), stop));
      const inContent = stops.filter(isInContent);
      return stepAlong(inContent, inContent.indexOf(focused), direction);
    }
    if (direction === 'Forward') return descendants(content).find(isTabStop);
    const rows = [...new Set(stops.filter((stop) => !isInContent(stop)).map(rowOf))];
    return stepAlong(rows, rows.indexOf(rowOf(focused)), direction);
  };

  // On the panel's children, to come before the panel's own keys, which know only one column.
  onDirection(scope, [...panel.children], (direction, stops, index) => {
    const target = targetOf(direction, stops, stops[index]!);
    target?.focus();
    return target;
  });
}
