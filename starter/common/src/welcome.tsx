import { BaseComponent, CustomElement, Properties } from 'enbind';

@CustomElement('welcome-page')
@Properties({ name: '' })
export class Welcome extends BaseComponent<{ name: string }> {
  render() {
    return (
      <>
        <h1>Welcome, {this.data.name}</h1>
        <p>Your name came here as a parameter of the route.</p>
        <a href="#/">Back to the form</a>
      </>
    );
  }
}
