import { BaseComponent, CustomElement, Properties } from 'enbind';

/** A component with a `value` prop can be bound. It needs no events: a write to the prop is reported. */
@CustomElement('step-counter')
@Properties({ value: 0 })
export class StepCounter extends BaseComponent<{ value: number }> {
  render() {
    return (
      <span class="bar">
        <button type="button" aria-label="Less" n-on-click={() => this.data.value--}>−</button>
        <b>{this.data.value}</b>
        <button type="button" aria-label="More" n-on-click={() => this.data.value++}>+</button>
      </span>
    );
  }
}
