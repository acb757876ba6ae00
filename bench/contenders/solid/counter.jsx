import { customElement, noShadowDOM } from 'solid-element';

customElement('x-app', { count: 0 }, (props, { element }) => {
  noShadowDOM();
  return <button onClick={() => element.count++}>Count: {props.count}</button>;
});
