import JSX, { BaseComponent, CustomElement, Properties, ShadowDOM, UseParentStyles } from '@nyaf/lib';
import { IStore, ProvideStore, Updates } from '@nyaf/store';
import { store } from './loans';
import logo from './logo.svg';

@CustomElement('app-main')
export class MainComponent extends BaseComponent<object> {
  async render() {
    return await (
      <>
        <h1><img src={logo} alt="" /> Library</h1>
        <a href="#/" n-link="active">Shelf</a>
        <a href="#/join" n-link="active">Join</a>
        <app-badge label="Loans" />
        <app-tabs>
          <section title="Hours">Open daily</section>
          <section title="Fees">None</section>
        </app-tabs>
        <n-outlet />
        <n-finish />
      </>
    );
  }
}

@CustomElement('app-tabs')
export class TabsComponent extends BaseComponent<object> {
  private tabs: { title: string; text: string }[];
  private current = 0;

  private show(index: number) {
    this.current = index;
    this.setup();
  }

  async render() {
    this.tabs ??= Array.from(this.children, (child) => ({ title: child.getAttribute('title'), text: child.textContent }));
    const buttons = [];
    for (let index = 0; index < this.tabs.length; index++) {
      buttons.push(<button className={['tab', index === this.current ? 'current' : '']} n-on-Click={() => this.show(index)}>{this.tabs[index].title}</button>);
    }
    return await (<div>{buttons}<p>{this.tabs[this.current].text}</p></div>);
  }
}

@CustomElement('app-badge')
@ShadowDOM()
@UseParentStyles()
@Properties<{ label: string; count: number }>({ label: '', count: 0 })
@ProvideStore(store)
@Updates([{ store: 'loans', property: 'count' }])
export class BadgeComponent extends BaseComponent<{ label: string; count: number }> implements IStore<{ loans: number }> {
  store: typeof store;

  render() {
    return <h1>{this.readAttribute('label')}: {this.data.count}</h1>;
  }
}
