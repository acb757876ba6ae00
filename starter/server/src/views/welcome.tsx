import { BaseComponent, CustomElement } from 'enbind';
import type { Profile } from '../api.js';

@CustomElement('welcome-page')
export default class Welcome extends BaseComponent<{ profile: Profile }> {
  render() {
    const { name, topics } = this.data.profile;
    return (
      <>
        <h1>Welcome, {name}</h1>
        <p>Your topics: {topics.join(', ') || 'none'}.</p>
        <a href="/">Back to the form</a>
      </>
    );
  }
}
