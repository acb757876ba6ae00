import { BaseComponent, CustomElement } from 'enbind';

@CustomElement('app-shell')
export class AppShell extends BaseComponent {
  render() {
    return (
      <>
        <header>
          <a href="#/">My app</a>
        </header>
        <main n-router-outlet />
      </>
    );
  }
}
