<script lang="ts">
  import 'navgrid';
  import 'navgrid/pagination';
  import { onMount } from 'svelte';

  const { children } = $props();
  let items = $state('alpha beta');
  let span = $state('8');
  let menuOpen = $state(false);
  let productsOpen = $state(false);
  let locked = $state(false);
  let collapsed = $state(false);
  let page = $state(1);
  let started = $state(false);
  onMount(() => (started = true));
</script>

<ui-navbar
  id="bar"
  current="url"
  overflow="more"
  breakpoint="sm"
  trigger="click"
  close-delay="200"
  container
  open={menuOpen}
  onui-toggle={(event) => (menuOpen = event.detail.open)}
  onui-collapse={(event) => (collapsed = event.detail.collapsed)}
>
  <a slot="brand" href="/">Acme</a>
  <a href="/docs">Docs</a>
  <ui-subnav
    id="products"
    label="Products"
    open={productsOpen}
    onui-beforetoggle={(event) => locked && event.preventDefault()}
    onui-toggle={(event) => (productsOpen = event.detail.open)}
  >
    <a href="/anvils">Anvils</a>
  </ui-subnav>
  {#each items.split(' ') as name (name)}
    <a class="keyed" href="/items/{name}">{name}</a>
  {/each}
  <a slot="end" href="/login">Log in</a>
</ui-navbar>
<ui-container>
  {@render children()}
  <ui-row gap={0}>
    <ui-col id="bound" md={span ? Number(span) : undefined}>Article</ui-col>
    <ui-col md="3">Sidebar</ui-col>
  </ui-row>
  <ui-pagination pages={9} {page} onui-page={(event) => (page = event.detail.page)}></ui-pagination>
  <input id="items" bind:value={items} />
  <input id="span" bind:value={span} />
  <button aria-controls="bar" onclick={() => (menuOpen = !menuOpen)}>Menu</button>
  <button aria-controls="products" onclick={() => (productsOpen = !productsOpen)}>Products</button>
  <button id="lock" onclick={() => (locked = true)}>Lock</button>
  <output data-started={started}>{JSON.stringify({ menuOpen, productsOpen, collapsed, page })}</output>
</ui-container>
