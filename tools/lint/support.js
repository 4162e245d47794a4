import { createRequire } from 'node:module';
import browserslist from 'browserslist';

/** MDN's table of what each browser supports. */
export const features = createRequire(import.meta.url)('@mdn/browser-compat-data');

const oldest = new Map();
for (const entry of browserslist()) {
  const [name, version] = entry.replace('ios_saf', 'safari_ios').split(' ');
  oldest.set(name, Math.min(parseFloat(version), oldest.get(name) ?? Infinity));
}

const number = (version) => parseFloat(String(version).replace('≤', ''));

/**
 * The oldest browsers in .browserslistrc that lack a feature, as text; empty if none does.
 * `prefixes` are those that it is written with. With `whole`, partial support is none.
 */
export function lackedBy({ __compat: { support } }, { prefixes = [''], whole = false } = {}) {
  const has = ([name, version]) =>
    [support[name]]
      .flat()
      .some(
        (range) =>
          number(range.version_added) <= version &&
          !(number(range.version_removed) <= version) &&
          (!range.prefix || prefixes.includes(range.prefix)) &&
          !(whole && range.partial_implementation) &&
          !(range.flags || range.alternative_name),
      );
  return [...oldest]
    .filter((browser) => !has(browser))
    .map((browser) => browser.join(' '))
    .join(', ');
}
