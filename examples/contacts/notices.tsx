import { BaseComponent, CustomElement, Inject, LifeCycle } from 'enbind';

/** A service: every component that injects it gets the same instance. */
export class Notices {
  onChange?: (text: string) => void;
  private timer?: number;

  show(text: string): void {
    this.onChange?.(text);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.onChange?.(''), 4000);
  }
}

@CustomElement('notice-bar')
export class NoticeBar extends BaseComponent<{ text?: string }> {
  @Inject(Notices) private notices!: Notices;

  render() {
    return <p role="status">{this.data.text}</p>;
  }

  protected override lifeCycle(step: LifeCycle): void {
    if (step === LifeCycle.Connect) this.notices.onChange = (text) => this.setData('text', text);
    if (step === LifeCycle.Disconnect) this.notices.onChange = undefined;
  }
}
