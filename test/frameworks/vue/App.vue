<script setup lang="ts">
import { ref } from 'vue';

const items = ref('alpha beta');
const span = ref('8');
const menuOpen = ref(false);
const productsOpen = ref(false);
const locked = ref(false);
const collapsed = ref(false);
const page = ref(1);
</script>

<template>
  <ui-navbar
    id="bar"
    current="url"
    overflow="more"
    breakpoint="sm"
    trigger="click"
    close-delay="200"
    container
    :open="menuOpen"
    @ui-toggle="menuOpen = $event.detail.open"
    @ui-collapse="collapsed = $event.detail.collapsed"
  >
    <RouterLink slot="brand" to="/">Acme</RouterLink>
    <RouterLink to="/docs">Docs</RouterLink>
    <ui-subnav
      id="products"
      label="Products"
      :open="productsOpen"
      @ui-beforetoggle="locked && $event.preventDefault()"
      @ui-toggle="productsOpen = $event.detail.open"
    >
      <RouterLink to="/anvils">Anvils</RouterLink>
    </ui-subnav>
    <RouterLink v-for="name in items.split(' ')" :key="name" class="keyed" :to="`/items/${name}`">{{
      name
    }}</RouterLink>
    <RouterLink slot="end" to="/login">Log in</RouterLink>
  </ui-navbar>
  <ui-container>
    <h1>{{ $route.path }}</h1>
    <ui-row :gap="0">
      <ui-col id="bound" :md="span ? Number(span) : undefined">Article</ui-col>
      <ui-col md="3">Sidebar</ui-col>
    </ui-row>
    <ui-pagination :pages="9" :page="page" @ui-page="page = $event.detail.page" />
    <input id="items" v-model="items" />
    <input id="span" v-model="span" />
    <button aria-controls="bar" @click="menuOpen = !menuOpen">Menu</button>
    <button aria-controls="products" @click="productsOpen = !productsOpen">Products</button>
    <button id="lock" @click="locked = true">Lock</button>
    <output>{{ JSON.stringify({ menuOpen, productsOpen, collapsed, page }) }}</output>
  </ui-container>
</template>
