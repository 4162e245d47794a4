/** `chromium`, `firefox` or `webkit`. */
export const engine = /Firefox\//.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome\//.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

/** An `it` and a `describe` that are skipped in some engines: `except('webkit', why).it(…)`. */
export function except(engines, why) {
  if (!why?.trim()) throw new Error('A skip must say why.');
  if (![engines].flat().includes(engine)) return { it, describe };
  const skipping = (declare) => (title, body) => declare.skip(`${title} (skipped: ${why})`, body);
  return { it: skipping(it), describe: skipping(describe) };
}

/** For tests that call `tap`. */
export const withTouch = except('webkit', "WebKitGTK's driver has no touch input");

/** For tests that call `setMedia`. */
export const withMedia = except(['firefox', 'webkit'], 'only Chromium can emulate media');

/** For tests that call `devtools`. */
export const withDevtools = except(['firefox', 'webkit'], 'needs the Chrome DevTools protocol');
