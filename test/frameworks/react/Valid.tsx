import type { UiNavbar, UiToggleEvent } from 'navgrid';
import { useRef } from 'react';

export function Valid() {
  const bar = useRef<UiNavbar>(null);
  const onToggle = (event: UiToggleEvent) => event.detail.open;
  return (
    <ui-navbar
      ref={bar}
      key="bar"
      class="a"
      container="lg"
      breakpoint={700}
      hide-on-scroll
      closeDelay={0}
      onui-toggle={onToggle}
      onui-collapse={(event) => event.currentTarget.collapsed}
    >
      <ui-subnav slot="end" className="b" mega disabled="false" style={{ color: 'red' }} hidden />
      <ui-row gap="2 md:1rem" gap-x={3} cols="auto" align-items="center" reverse>
        <ui-col md={6} lg="6" xl="1/5" span="12 md:6" order="last" offset={null} hide="print" />
      </ui-row>
      <ui-pagination pages="40" page-label="Seite {page}" aria-describedby="c" data-d="e" />
      <ui-breadcrumb for="site" htmlFor="site" more-label="Mehr" size="sm" />
    </ui-navbar>
  );
}
