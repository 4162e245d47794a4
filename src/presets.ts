import type { Settings } from './core/configure.js';
import { breakpoints, containers, gutter } from './generated/defaults.js';

type Preset = Readonly<Required<Settings>>;

/** Bootstrap 5: the default settings. */
export const bootstrap5: Preset = {
  breakpoints: /* @__PURE__ */ Object.fromEntries(breakpoints),
  containers: /* @__PURE__ */ Object.fromEntries(containers),
  gutter,
};

/** Bootstrap 4, CoreUI and MDB. */
export const bootstrap4: Preset = {
  breakpoints: { xs: '0px', sm: '576px', md: '768px', lg: '992px', xl: '1200px' },
  containers: { xs: '100%', sm: '540px', md: '720px', lg: '960px', xl: '1140px' },
  gutter: '30px',
};

/** Bootstrap 3 and BootsFaces. */
export const bootstrap3: Preset = {
  breakpoints: { xs: '0px', sm: '768px', md: '992px', lg: '1200px' },
  containers: { xs: '100%', sm: '750px', md: '970px', lg: '1170px' },
  gutter: '30px',
};

/** Orange's Boosted. */
export const boosted: Preset = {
  breakpoints: { xs: '0px', sm: '480px', md: '768px', lg: '1024px', xl: '1280px', xxl: '1440px' },
  containers: { xs: '312px', sm: '468px', md: '744px', lg: '960px', xl: '1200px', xxl: '1320px' },
  gutter: '1.5rem',
};

/** Cirrus. */
export const cirrus: Preset = {
  breakpoints: { xs: '0px', sm: '576px', md: '768px', lg: '992px', xl: '1200px', xxl: '1560px' },
  containers: { xs: '100%', sm: '540px', md: '720px', lg: '960px', xl: '1140px', xxl: '1500px' },
  gutter: '20px',
};

/** PaperCSS: containers are always full width. */
export const paper: Preset = {
  breakpoints: { xs: '0px', sm: '480px', md: '768px', lg: '992px', xl: '1200px' },
  containers: { xs: '100%', sm: '100%', md: '100%', lg: '100%', xl: '100%' },
  gutter: '1.5rem',
};
