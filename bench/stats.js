function quantile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [low, high] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return low + (high - low) * (place % 1);
}

/** The median and the quartiles, as text. */
export function summary(samples, digits = 1) {
  const [median, low, high] = [0.5, 0.25, 0.75].map((q) => quantile(samples, q).toFixed(digits));
  return `${median} (${low}–${high})`;
}

/** The ratio of two sides, taken run by run so that a slow minute weighs on both. */
export const ratio = (samples, base) =>
  summary(
    samples.map((sample, run) => sample / base[run]),
    2,
  );

/** Prints each side's milliseconds, and their ratio to the side named `base`. */
export function printTimes(times, base, more = () => ({})) {
  console.table(
    Object.fromEntries(
      Object.entries(times).map(([name, samples]) => [
        name,
        { 'CPU, ms': summary(samples), [`× ${base}`]: ratio(samples, times[base]), ...more(name) },
      ]),
    ),
  );
}
