<script lang="ts">
  import type { UiNavbar, UiToggleEvent } from 'navgrid';

  let bar = $state<UiNavbar>();
  const onToggle = (event: UiToggleEvent) => event.detail.open && bar?.collapsed;
</script>

<ui-navbar
  bind:this={bar}
  class="a"
  container="lg"
  breakpoint={700}
  hide-on-scroll
  closeDelay={0}
  onui-toggle={onToggle}
  onui-collapse={(event) => event.currentTarget.collapsed}
>
  <ui-subnav slot="end" class={{ b: true }} mega disabled="false" style="color: red" hidden
  ></ui-subnav>
  <ui-row gap="2 md:1rem" gap-x={3} cols="auto" align-items="center" reverse>
    <ui-col md={6} lg="6" xl="1/5" span="12 md:6" order="last" offset={null} hide="print"></ui-col>
  </ui-row>
  <ui-pagination pages="40" aria-describedby="c" data-d="e"></ui-pagination>
  <ui-breadcrumb for="site" more-label="Mehr" size="sm"></ui-breadcrumb>
</ui-navbar>
