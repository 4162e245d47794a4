const warnings = [];
const errors = [];

/**
 * The console warnings since the last call. Any left untaken fail the test. navgrid says each
 * distinct warning once a page, so give every test in a file a bad value of its own.
 */
export const takeWarnings = () => warnings.splice(0);

/** The uncaught errors and rejections since the last call, as text. */
export const takeErrors = () => errors.splice(0);

/** Collects a window's warnings and errors. */
export function watchProblems(view) {
  view.console.warn = (...args) => warnings.push(args.join(' '));
  const collect = (type, describe) =>
    view.addEventListener(
      type,
      (event) => {
        // A failed image or script also sends `error`, which capturing brings here.
        if (event.target !== view) return;
        errors.push(describe(event));
        // Mocha would abandon the test half way, or miss an event that has no error object.
        event.stopImmediatePropagation();
        event.preventDefault();
      },
      true,
    );
  collect('error', ({ message, error }) => `${message}\n${error?.stack ?? ''}`.trim());
  collect('unhandledrejection', ({ reason }) => `${reason}\n${reason?.stack ?? ''}`.trim());
}
