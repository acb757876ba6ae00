// The forms. The browser and the server check the same rules.
import { Email, MinLength, Required } from 'enbind';

export class Login {
  @Required() @Email() email = '';
  @Required() password = '';
}

export class Register extends Login {
  @Required() username = '';
}

export class Settings {
  image = '';
  @Required() username = '';
  bio = '';
  @Required() @Email() email = '';
  @MinLength(8) password = '';
}

export class Draft {
  @Required() title = '';
  @Required() description = '';
  @Required() body = '';
  tagList: string[] = [];
  /** The tag that is being typed. */
  tag = '';
}

export class NewComment {
  @Required() body = '';
}
