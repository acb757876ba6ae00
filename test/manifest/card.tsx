import { CustomElement as Tag, Events, Properties, Select } from 'enbind';
import { Footer, Panel } from './panel.js';

enum Role {
  Guest = 'guest',
  Admin = 'admin',
}

type Size = 'small' | 'large';
type Tree<Leaf> = { leaf: Leaf; deeper?: Tree<Leaf[]> };

export class User {
  /** As the user writes it. */
  name = '';
  role = Role.Guest;
  born?: Date;
  friends: User[] = [];
  place: [number, number] = [0, 0];
  scores: Record<string, (number | null)[]> = {};
  tree?: Tree<string>;
  onChange?: (user: User) => void;
  private secret = '';
}

interface CardData {
  /** Who is shown. */
  user: User | null;
  maxCount: number;
  /** @deprecated Use CSS. */
  size: Size;
  title: string;
  tags: string[];
  hovered: boolean;
}

const NAME = 'user-card';
const EVENTS = ['user-picked', 'closed'];

/**
 * Shows a user.
 * @summary A card.
 * @slot - The biography.
 * @fires {CustomEvent<{ by: User }>} closed - The card has gone.
 * @cssprop [--card-gap=4px] - The space inside.
 */
@Tag(NAME)
@Events(EVENTS)
@Properties({
  user: null,
  /** How many tags to show. */
  maxCount: 3,
  size: 'small',
  title: '',
  tags: [],
})
export class UserCard extends Panel<CardData> {
  @Select('b') bold?: HTMLElement;
  private timer = 0;
  /** @internal */
  cache = 0;

  get initials() {
    return this.data.user?.name[0] ?? '';
  }

  /**
   * Picks the user.
   * @param reason - Why.
   * @returns Whether it went through.
   */
  pick(reason = 'click') {
    /** The user was picked. */
    this.dispatch('user-picked', { detail: { user: this.data.user, reason } });
    return true;
  }

  protected override body() {
    return (
      <div>
        <slot />
        <b n-if={this.data.user} n-else="nobody" />
        <slot name="nobody">Nobody</slot>
        <Footer />
      </div>
    );
  }
}
