// What shows while a route is loading, and when that has failed.
import { BaseComponent, CustomElement, type ErrorProps, GlobalProvider, Styles } from 'enbind';

@CustomElement('loading-note')
@Styles(`p { position: fixed; top: 0.2rem; width: 100%; text-align: center }`)
export class LoadingNote extends BaseComponent {
  render() {
    return <p class="muted" role="status">{GlobalProvider.pending && 'Loading…'}</p>;
  }
}

@CustomElement('load-failure')
@Styles(`:host { display: block; outline: none }`)
export class LoadFailure extends BaseComponent<ErrorProps> {
  render() {
    return (
      <div class="card stack">
        <h1>{this.data.message}</h1>
        <div class="bar">
          <button n-if={this.data.status !== 404} class="primary" n-on-click={() => GlobalProvider.reload()}>Try again</button>
          <a href="#/invoices">All invoices</a>
        </div>
      </div>
    );
  }
}
