import { Email, Range, Required } from 'enbind';

export class Member {
  @Required('Enter your name.')
  name = '';

  @Required('Enter your e-mail address.')
  @Email()
  email = '';

  @Range(18, 120, 'Enter an age from 18 to 120.')
  age: number | null = null;

  topics: string[] = [];
}
