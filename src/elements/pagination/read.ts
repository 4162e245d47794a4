import { ancestors } from '../../core/tree.js';
import { normalize } from '../../core/values.js';
import { warn, warnValue } from '../../core/warn.js';

// URL and URLSearchParams percent-encode the braces.
const PLACEHOLDER = /\{\s*page\s*\}|%7Bpage%7D/gi;

/** Puts a page's number wherever a template says `{page}`. */
export const fillIn = (template: string, page: number | string): string =>
  template.replace(PLACEHOLDER, String(page));

const hasPlaceholder = (template: string): boolean => fillIn(template, '') !== template;

/** Property options for a number. Text that is none stays text, so that the warning can quote it. */
export const numeric = {
  useDefault: true,
  converter: (text: string | null) => (text?.trim() && !isNaN(+text) ? +text : text),
};

/** Reads the number of pages. A part of a page, as `rows / perPage` gives, still has rows on it. */
export function readPages(host: Element, value: unknown): number {
  const pages = Number(normalize(value));
  const whole = Math.ceil(pages);
  const isUsable = Number.isSafeInteger(whole) && pages >= 0;
  if (!isUsable || whole !== pages)
    warnValue(host, { attribute: 'pages', value, accepted: 'a whole number from 0' });
  return isUsable ? whole : 0;
}

/** Reads the current page as the nearest one that exists. A list with no known end has `Infinity`. */
export function readPage(host: Element, value: unknown, pages: number): number {
  const asked = Number(normalize(value) || 1);
  // One short of the largest exact number, so that Next has somewhere to go.
  const last = pages < Infinity ? pages : Number.MAX_SAFE_INTEGER - 1;
  const page = Math.max(1, Math.min(Math.floor(asked) || 1, last));
  // With no pages, the data is usually still on its way.
  if (pages && page !== asked) {
    const accepted = `a whole number from 1${pages < Infinity ? ` to ${pages}` : ''}`;
    warnValue(host, { attribute: 'page', value, accepted });
  }
  return page;
}

/** Reads the most numbers on each side of the current page. Gives nothing where the width decides. */
export function readSiblings(host: Element, value: unknown): number | undefined {
  const text = normalize(value);
  if (/^\d+$/.test(text)) return Number(text);
  if (text) warnValue(host, { attribute: 'siblings', value, accepted: 'a whole number from 0' });
  return undefined;
}

function isSafeAddress(address: string): boolean {
  // The browser's own parser, because it ignores case, tabs and leading control characters.
  const base = 'http://localhost';
  return URL.canParse(address, base) && new URL(address, base).protocol !== 'javascript:';
}

/** Reads the template of the links' addresses. Gives nothing where buttons are to be used. */
export function readHref(host: Element, value: unknown): string | undefined {
  const href = String(value ?? '').trim();
  if (hasPlaceholder(href) && isSafeAddress(fillIn(href, 1))) return href;
  if (href)
    warnValue(host, {
      attribute: 'href',
      value,
      accepted: 'an address with {page} in it, other than javascript:',
    });
  return undefined;
}

/** Reads the address of page 1. Gives nothing where the template is to be used for it too. */
export function readFirstHref(host: Element, value: unknown): string | undefined {
  const href = fillIn(String(value ?? '').trim(), 1);
  if (isSafeAddress(href)) return href || undefined;
  warnValue(host, {
    attribute: 'first-href',
    value,
    accepted: 'an address other than javascript:',
  });
  return undefined;
}

/** Reads a built-in text. A blank one would leave a control without a name. */
export const readLabel = (value: unknown, standard: string): string =>
  String(value ?? '').trim() || standard;

/** Reads the template of the numbers' names, which must differ from page to page. */
export function readPageLabel(host: Element, value: unknown, standard: string): string {
  const label = readLabel(value, standard);
  if (hasPlaceholder(label)) return label;
  warnValue(host, { attribute: 'page-label', value, accepted: 'text with {page} in it' });
  return `${label} {page}`;
}

/** The way numbers are written in the language that an element is in. */
export function readNumberFormat(host: Element): Intl.NumberFormat {
  const speaker = [host, ...ancestors(host)].find((node) => node.hasAttribute('lang'));
  const language = speaker?.getAttribute('lang')?.trim();
  try {
    // Servers often print a locale such as pt_BR.
    return new Intl.NumberFormat(language ? language.replaceAll('_', '-') : undefined);
  } catch {
    warn(
      `<${host.localName}> cannot write numbers in lang="${language!}". Accepted: a tag such as en-GB.`,
    );
    return new Intl.NumberFormat();
  }
}
