import { BaseComponent, CustomElement, type ErrorProps } from 'enbind';

@CustomElement('error-page')
export class ErrorPage extends BaseComponent<ErrorProps> {
  render() {
    return (
      <>
        <h1>Error {this.data.status}</h1>
        <p>{this.data.message}</p>
      </>
    );
  }
}
