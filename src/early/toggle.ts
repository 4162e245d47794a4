// Opens and closes a menu that is not drawn yet. navgrid.css shows it, and the script keeps it open.

/** How far from the bar's padding its burger takes clicks. */
const BURGER_REACH = 34;

/** The burger is a pseudo-element at one end of the bar, so its clicks go to the bar itself. */
function isOnBurger(bar: Element, x: number): boolean {
  const { left, right } = bar.getBoundingClientRect();
  const reach = parseFloat(getComputedStyle(bar).paddingLeft) + BURGER_REACH;
  const hasBurger = getComputedStyle(bar, '::after').cursor === 'pointer';
  return hasBurger && (x < left + reach || x > right - reach);
}

/** Gives a click listener for the bars and subnavs that match `waiting`. */
export const toggleOnClick =
  (waiting: string) =>
  (event: MouseEvent): void => {
    const target = event.composedPath()[0] as Element;
    // A script may send a click to the document.
    const control = (target as Partial<Element>).closest?.('a,button,input,ui-navbar,ui-subnav');
    // A panel has no other way to close. A side menu's groups are part of the page.
    for (const menu of document.querySelectorAll(`ui-subnav${waiting}[open]:not([vertical] *)`)) {
      if (!menu.contains(target)) menu.removeAttribute('open');
    }
    const isToggle = control?.matches(`ui-navbar${waiting}`)
      ? control === target && isOnBurger(target, event.x)
      : control?.matches(`ui-subnav${waiting}:not([disabled])`) &&
        (control === target || target.closest('[slot=label]'));
    if (isToggle) control!.toggleAttribute('open');
  };
