<script setup lang="ts">
import type { UiToggleEvent } from 'navgrid';
import { useTemplateRef } from 'vue';

const bar = useTemplateRef('bar');
const onToggle = (event: UiToggleEvent) => event.detail.open && bar.value?.collapsed;
</script>

<template>
  <ui-navbar
    ref="bar"
    key="bar"
    class="a"
    container="lg"
    :breakpoint="700"
    hide-on-scroll
    :close-delay="0"
    @ui-toggle="onToggle"
    @click="void $event.button"
  >
    <a slot="brand" href="/">Acme</a>
    <ui-subnav slot="end" :class="{ b: true }" mega disabled="false" style="color: red" hidden />
    <ui-row gap="2 md:1rem" :gap-x="3" cols="auto" align-items="center" reverse>
      <ui-col :md="6" lg="6" xl="1/5" span="12 md:6" order="last" :offset="null" hide="print" />
    </ui-row>
    <ui-pagination pages="40" page-label="Seite {page}" aria-describedby="c" />
    <ui-breadcrumb for="site" more-label="Mehr" size="sm" />
  </ui-navbar>
</template>
