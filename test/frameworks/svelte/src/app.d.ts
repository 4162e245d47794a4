import 'navgrid/svelte';
