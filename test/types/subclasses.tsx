import { BaseComponent, LifeCycle } from 'enbind';
import { same } from './same.js';

interface Tally { count: number }

export class Declared extends BaseComponent<Tally> {
  declare data: Tally & { label?: string };

  constructor() {
    super();
    super.data.count = 1;
    super.data = { count: 2 };
  }

  render() {
    return <b>{this.data.label}</b>;
  }
}

export class Guarded extends BaseComponent<Tally> {
  protected lifeCycle(step: LifeCycle) {
    super.lifeCycle(step);
    if (step === LifeCycle.Load) super.setup();
  }

  protected dispose() {
    super.dispose();
  }

  protected setup() {
    this.refresh();
  }

  async render() {
    return await (<b>{this.readAttribute('label', 'none')}</b>);
  }
}

export class Open extends BaseComponent {
  override lifeCycle() {}
  override dispose() {}
  override setup() {}
  override connectedCallback() {
    super.connectedCallback();
  }

  render() {
    return `<b>${this.data.anything}</b>`;
  }
}

// @ts-expect-error A component has to render.
export class Blank extends BaseComponent {}

export const nested = <Declared label="a" count={1} />;

declare const element: Guarded;
document.body.append(element);
same<number>()(element.data.count);
same<Promise<void>>()(element.updateComplete);
element.setData('count', 1);
element.refresh();
element.onlifecycle = (event) => same<LifeCycle>()(event.detail);
// @ts-expect-error No such key.
element.setData('cuont', 1);
// @ts-expect-error A value of the wrong type.
element.setData('count', '1');
