import { BaseComponent, CustomElement, Styles } from 'enbind';

@CustomElement('app-shell')
@Styles(`
  a { font-weight: 600; text-decoration: none }
  main { margin-top: 1rem; padding: 1.5rem 2rem 2rem; border-radius: 0.75rem; background: var(--card); box-shadow: 0 2px 12px #0002 }
`)
export class AppShell extends BaseComponent {
  render() {
    return (
      <>
        <header>
          <a href="/">My app</a>
        </header>
        <main n-router-outlet />
      </>
    );
  }
}
