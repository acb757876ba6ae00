import { BaseDirective, Directive, Expand, Expander } from '@nyaf/lib';

@Directive('[data-hint]')
export class HintDirective extends BaseDirective {
  constructor(public host: HTMLElement) {
    super(host);
  }

  setup() {
    this.host.title = this.host.dataset.hint;
  }
}

@Expand('action')
export class ActionExpander extends Expander {
  type = 'button';
  'data-kind' = 'action';
}
