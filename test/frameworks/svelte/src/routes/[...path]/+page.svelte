<script lang="ts">
  import { page } from '$app/state';
</script>

<h1>{page.url.pathname}</h1>
