import JSX, { BaseComponent } from 'enbind';
import { same } from '../same.js';

window.JSX = JSX;

const Row = (props: { children: string }): JSX.Element => <li>{props.children}</li>;

export class Menu extends BaseComponent<{ items: string[] }> {
  render() {
    return (
      <>
        <ul n-on-Click={(event) => same<number>()(event.clientX)}>{this.data.items.map((item) => <Row key={item}>{item}</Row>)}</ul>
        <any-tag items={this.data.items} />
      </>
    );
  }
}

document.body.append(<Menu items={['a']} id="menu" />, JSX.createElement('p', null, 'text'));

export const refused = [
  // @ts-expect-error A prop of the wrong type.
  <Menu items="a" />,
  // @ts-expect-error No such attribute.
  <input plcaeholder="a" />,
];
