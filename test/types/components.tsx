import { BaseComponent, type JSX, type Renderable } from 'enbind';
import { same } from './same.js';

class Counter extends BaseComponent<{ count: number; title: string[]; format: (count: number) => string }> {
  step = 1;
  render() {
    return <b>{this.data.count}</b>;
  }
}

class Untyped extends BaseComponent {
  async render() {
    return <b>{this.data.anything}</b>;
  }
}

class List<Item> extends BaseComponent<{ items: Item[]; label: (item: Item) => string }> {
  render() {
    return this.data.items.map(this.data.label);
  }
}

declare class Rating extends HTMLElement {
  value: number;
  symbols: string[];
  readonly rounded: number;
}

declare global {
  interface HTMLElementTagNameMap {
    'x-counter': Counter;
    'x-untyped': Untyped;
    'x-rating': Rating;
  }
}

class Tree extends BaseComponent<{ depth: number }> {
  render() {
    return this.data.depth > 0 && <Tree depth={this.data.depth - 1} />;
  }
}

const Card = (props: { heading: string; children?: Renderable }) => <section>{props.heading}{props.children}</section>;
const Plain = () => 'text';
const Nothing = () => {};
const Many = () => [<b />, null, 1];
const Button = (props: JSX.IntrinsicElements['button'] & { primary?: boolean }) => <button {...props} />;
const Each = <Item,>(props: { of: Item[]; children: (item: Item) => Renderable }) => props.of.map(props.children);
const Wrong = () => ({ a: 1 });
class NoElement {
  data = {};
}

export const accepted = [
  <Counter />,
  <Tree depth={2} />,
  <Counter count={1} title={['a']} format={(count) => count.toFixed()} id="a" class={{ a: true }} key={1} n-if n-bind="count">Text</Counter>,
  <Counter n-ready={(counter) => same<Counter>()(counter)} n-on-click={(event) => same<number>()(event.currentTarget.step)} />,
  <Counter n-on-counted={(event) => same<number>()(event.currentTarget.data.count)} />,
  <Untyped anything={1} n-on-click={(event) => same<number>()(event.clientX)} n-on-own={(event) => same<string>()(event.type)} />,
  <List items={[1]} label={(item) => same<number>()(item) ?? ''} />,
  <x-counter count={1} step={2} hidden n-ready={(counter) => same<Counter>()(counter)} />,
  <x-untyped anything={1} n-on-own={(event) => same<string>()(event.type)} />,
  <x-rating value={1} symbols={['*']} slot="a" n-on-change={(event) => same<number>()(event.currentTarget.value)} />,
  <x-rating value="1" />,
  <any-tag anything={{}} title={[1]}><b /></any-tag>,
  <Card heading="a" key="a" n-if={1} n-show={1} n-on-click={(event) => same<number>()(event.clientX)}><b /> text</Card>,
  <><Plain n-else /><Nothing /><Many key={1} /></>,
  <Button primary type="submit" n-on-click={(event) => same<number>()(event.clientX)}>Send</Button>,
  <Each of={[1]}>{(item) => same<number>()(item) ?? null}</Each>,
];

export const refused = [
  // @ts-expect-error A prop of the wrong type.
  <Counter count="1" />,
  // @ts-expect-error No such prop.
  <Counter cuont={1} />,
  // @ts-expect-error The prop replaces the global attribute.
  <Counter title="a" />,
  // @ts-expect-error The label does not fit the items.
  <List items={[1]} label={(item: string) => item} />,
  // @ts-expect-error A prop of the wrong type.
  <x-counter count="1" />,
  // @ts-expect-error No such prop.
  <x-counter cuont={1} />,
  // @ts-expect-error A property of the wrong type.
  <x-rating symbols="*" />,
  // @ts-expect-error Not a number.
  <x-rating value="high" />,
  // @ts-expect-error A read-only property.
  <x-rating rounded={1} />,
  // @ts-expect-error A prop is missing.
  <Card />,
  // @ts-expect-error No such prop.
  <Card heading="a" id="b" />,
  // @ts-expect-error Its result cannot be shown.
  <Wrong />,
  // @ts-expect-error Not an element.
  <NoElement />,
];
