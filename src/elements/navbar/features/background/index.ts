// Warns of a background that the page gives the host, where the bar's own covers it.
import { whileConnected } from '../../../../core/effect.js';
import { warn } from '../../../../core/warn.js';
import { addFeature } from '../registry.js';

const isClear = (color: string): boolean => /^rgba\(.*, 0\)$|\/ 0\)$/.test(color);
const isOpaque = (color: string): boolean => !/^rgba|\//.test(color);

addFeature('background', ({ host, view: { bar } }) => {
  const check = (): void => {
    const { backgroundColor, backgroundImage } = getComputedStyle(host);
    if (isClear(backgroundColor) && backgroundImage === 'none') return;
    const own = getComputedStyle(bar).backgroundColor;
    // With the token set, the page has said what it wants.
    if (getComputedStyle(host).getPropertyValue('--nv-bg') || !isOpaque(own)) return;
    if (own === backgroundColor && backgroundImage === 'none') return;
    warn(
      '<ui-navbar> covers the background that the page gives it. Set --nv-bg to that colour, which its text then follows.',
    );
  };

  whileConnected(host, (scope) => {
    let frame = 0;
    let checked: string | undefined;
    scope.onStop(() => cancelAnimationFrame(frame));
    return () => {
      const look = `${host.className} ${host.style.cssText}`;
      if (look === checked) return;
      checked = look;
      cancelAnimationFrame(frame);
      // By then the styles are due anyway.
      frame = requestAnimationFrame(check);
    };
  });
});
