import { BaseComponent, CustomElement } from 'enbind';

@CustomElement('not-found')
export class NotFound extends BaseComponent {
  render() {
    return (
      <div class="card stack">
        <h1>There is no such page</h1>
        <a href="#/">Back to the contacts</a>
      </div>
    );
  }
}
