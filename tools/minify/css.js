// Sass compresses everything but the values of custom properties, and spells colours out in full.
// A general minifier gains nothing over these few rules: it reorders declarations, which gzips worse.

/** Black with an alpha that one hexadecimal digit holds, as `#000a`. */
function shortBlack(colour, alpha) {
  const digit = Math.round(alpha * 15);
  return Math.abs(alpha * 15 - digit) < 1e-6 ? `#000${digit.toString(16)}` : colour;
}

const tighten = (css) =>
  css
    .replace(/\s+/g, ' ')
    .replace(/([(,:]) | (?=[)!])/g, '$1')
    .replace(/ (>=|<|\/) /g, '$1')
    // Between operands only: in a selector, the spaces around `*` are combinators.
    .replace(/(?<=[\w)%]) \* (?=[-.]?\d|(?:var|calc|min|max)\()/g, '*')
    .replace(/rgba\(0,0,0,([\d.]+)\)/g, shortBlack)
    .replace(/(?<=[(,: ])transparent(?=[),;} ])/g, '#0000')
    .replace(/(?<![\w.])0\.(?=\d)/g, '.');

/** Shortens CSS that Sass has compressed. Strings and URLs are left as they are. */
export const minifyCss = (css) =>
  css
    .split(/("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^"')]*\))/)
    .map((piece, index) => (index % 2 ? piece : tighten(piece)))
    .join('');
