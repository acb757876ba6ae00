<script>
  import { rules } from '../ledger.js';

  const { line, key, type, countFailure } = $props();
  const id = $props.id();
  const message = $derived(rules[key](line[key]));
  let touched = $state(false);

  function reportFailure(input) {
    if (!message) return;
    input.setCustomValidity(message);
    countFailure(1);
    return () => {
      input.setCustomValidity('');
      countFailure(-1);
    };
  }
</script>

<input
  class={key}
  {type}
  bind:value={line[key]}
  aria-describedby={id}
  aria-required={key === 'name' || undefined}
  aria-invalid={touched && !!message}
  onfocusout={() => (touched = true)}
  {@attach reportFailure}
/><small {id}>{touched ? message : ''}</small>
