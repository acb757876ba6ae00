import {
  BaseComponent, BaseDirective, CustomElement, Directive, Dispose, Events, Expand, Expander, Extends, FormControl, GlobalProvider,
  Inject, InjectService, of, Properties, type QueryList, Select, ShadowDOM, UseParentStyles,
} from 'enbind';
import { same } from './same.js';

class Clock {
  now = 0;
}

@Directive('[tooltip]')
class Tooltip extends BaseDirective {
  setup() {
    this.host.title = 'Tip';
  }
}

@Expand('primary')
class Primary extends Expander {
  class = 'primary';
}

@CustomElement('x-panel')
@Properties<{ rows: string[] }>({ rows: [] })
@Events(['picked'])
@ShadowDOM(false)
@UseParentStyles()
@InjectService('clock', Clock)
@InjectService('shared', new Clock(), true)
@FormControl()
class Panel extends BaseComponent<{ rows: string[] }> {
  @Select('li') private readonly rows!: QueryList<HTMLLIElement>;
  @Select('ul') list?: HTMLUListElement;
  @Inject(Clock) protected clock!: Clock;
  @Dispose((timer: number) => clearInterval(timer)) timer = 0;

  render() {
    same<number>()(this.services<Clock>('clock').now + this.rows.length);
    return <ul n-expand="primary"><li n-repeat={this.data.rows}>{of<string>((row) => row.length)}</li></ul>;
  }
}

@CustomElement('x-button')
@Extends('button')
abstract class Pressable extends BaseComponent {}

export class Misplaced extends Pressable {
  // @ts-expect-error It decorates a class.
  @CustomElement('x-field') field = 1;
  render() {}
}

// @ts-expect-error It decorates a field.
@Select('p')
export class AlsoMisplaced {}

// @ts-expect-error A default of the wrong type.
@Properties<{ count: number }>({ count: '0' })
export class WrongDefault {}

GlobalProvider.bootstrap({ components: [Panel], directives: [Tooltip], expanders: [Primary] });
GlobalProvider.register(Panel);
// @ts-expect-error Not a component.
GlobalProvider.register(Clock);
