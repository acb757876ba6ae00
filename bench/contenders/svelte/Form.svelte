<script module>
  // A class with one state field is faster than a deep proxy, both to create and to write.
  export class Field {
    constructor({ name, value }) {
      this.name = name;
      this.value = $state.raw(value);
    }
  }
</script>

<script>
  const { fields } = $props();
</script>

<form>
  <div>
    {#each fields as field (field)}
      <label>{field.name}<input type="text" bind:value={field.value} /></label>
    {/each}
  </div>
</form>
