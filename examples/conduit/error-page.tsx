import { BaseComponent, CustomElement, type ErrorProps, GlobalProvider } from 'enbind';

@CustomElement('error-page')
export class ErrorPage extends BaseComponent<ErrorProps> {
  render() {
    const [, section] = GlobalProvider.route.path.split('/');
    return (
      <div class={{ 'article-page': section === 'article', 'profile-page': section === 'profile' }}>
        <h1>{this.data.message}</h1>
      </div>
    );
  }
}

@CustomElement('not-found')
export class NotFound extends BaseComponent {
  render() {
    return <h1>Not found</h1>;
  }
}
