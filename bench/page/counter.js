import { expectEqual, settle } from './timer.js';

/** Shows that the bundle which was weighed is a working counter. */
export async function start() {
  const element = document.createElement('x-app');
  element.setAttribute('count', '4');
  document.querySelector('main').append(element);
  await settle();
  const button = (element.shadowRoot ?? element).querySelector('button');
  button.click();
  await settle();
  expectEqual('The counter after a click', button.textContent, 'Count: 5');
}
