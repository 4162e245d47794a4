export const Mistakes = () => (
  <>
    <ui-navbar menu="drawr" />
    <ui-navbar close-delay="soon" />
    <ui-navbar collapsed />
    <ui-navbar onui-toggle={(event) => event.detail.collapsed} />
    <ui-subnav open="yes" />
    <ui-col md="wide" />
    <ui-column />
  </>
);
