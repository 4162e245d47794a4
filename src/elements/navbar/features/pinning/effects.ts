/** The properties that make an element the containing block of what is fixed inside it. */
const CONTAINING = ['backdropFilter', 'filter', 'transform', 'translate', 'scale'] as const;

/** Whether the page's effects on a host would make its fixed bar scroll along with it. */
export function holdsFixed(host: Element): boolean {
  const style = getComputedStyle(host);
  // An animation of one counts even while its value is `none`.
  const frames = host
    .getAnimations()
    .flatMap(({ effect }) => (effect as KeyframeEffect).getKeyframes());
  return CONTAINING.some((name) => style[name] !== 'none' || frames.some((frame) => name in frame));
}
