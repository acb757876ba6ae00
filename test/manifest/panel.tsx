import { BaseComponent, Properties } from 'enbind';

export const Footer = () => <slot name="footer" />;

/** @slot header - Stands above. */
@Properties({ open: false })
export class Panel<Data extends object> extends BaseComponent<Data & { open: boolean }> {
  toggle() {
    this.dispatch('toggled', { detail: true });
  }

  protected body(): unknown {
    return <slot name="overridden" />;
  }

  render() {
    return (
      <section part="frame">
        <slot name="header" />
        {this.body() as Node}
      </section>
    );
  }
}
