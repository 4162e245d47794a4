const said = new Set<string>();
const MOST_REMEMBERED = 500;

/** Warns once for each distinct message, however many elements share the fault. */
export function warn(message: string): void {
  if (said.has(message)) return;
  if (said.size >= MOST_REMEMBERED) said.clear();
  said.add(message);
  console.warn(`navgrid: ${message}`);
}

interface BadValue {
  readonly attribute: string;
  readonly value: unknown;
  readonly accepted: string;
}

/** Warns that an attribute's value cannot be read, and says what would be. */
export function warnValue(host: Element, { attribute, value, accepted }: BadValue): void {
  const shown = String(value).replace(/(.{100}).+/s, '$1…');
  warn(`<${host.localName}> cannot read ${attribute}="${shown}". Accepted: ${accepted}.`);
}

/** Runs a check once the page has loaded: until then, `configure` may still add breakpoint names. */
export function afterLoad(check: () => void): void {
  if (document.readyState === 'complete') check();
  else addEventListener('load', check, { once: true });
}
