import 'navgrid/solid';

export const Valid = () => (
  <ui-navbar
    class="a"
    layout="centered"
    close-delay={0}
    drilldown
    on:ui-toggle={(event) => event.detail.open}
  >
    <ui-subnav slot="end" mega="full" on:ui-beforetoggle={(event) => event.currentTarget.open} />
    <ui-row cols="16rem">
      <ui-col md={6} span="12 md:240px" />
    </ui-row>
    <ui-breadcrumb for="site" />
  </ui-navbar>
);

export const Mistakes = () => (
  <>
    <ui-navbar data-mistake menu="drawr" />
    <ui-navbar data-mistake on:ui-toggle={(event) => event.detail.collapsed} />
    <ui-col data-mistake md="wide" />
    <ui-column data-mistake />
  </>
);
