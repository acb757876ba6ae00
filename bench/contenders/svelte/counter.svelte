<svelte:options customElement={{ tag: 'x-app', shadow: 'none', props: { count: { type: 'Number' } } }} />

<script>
  let { count = 0 } = $props();
</script>

<button onclick={() => count++}>Count: {count}</button>
