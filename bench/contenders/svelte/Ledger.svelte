<script>
  import { totalOf } from '../ledger.js';
  import LedgerField from './LedgerField.svelte';

  const { lines } = $props();
  const total = $derived(totalOf(lines));

  // With a count of failures, the Save button does not follow every field.
  let failures = 0;
  let isValid = $state(true);

  function countFailure(step) {
    failures += step;
    isValid = failures === 0;
  }
</script>

<form>
  <div>
    {#each lines as line (line)}
      <p>
        <LedgerField {line} key="name" {countFailure} /><LedgerField {line} key="count" type="number" {countFailure}
        /><LedgerField {line} key="price" type="number" {countFailure} /><LedgerField {line} key="note" {countFailure} />
      </p>
    {/each}
  </div>
  <output>{total}</output>
  <button disabled={!isValid}>Save</button>
</form>
