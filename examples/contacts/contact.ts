import { Email, MaxLength, Pattern, Required } from 'enbind';

/** What the editor binds, and what the server checks. */
export class ContactFields {
  @Required() @MaxLength(60) name = '';
  @Required() @Email() email = '';
  @Pattern(/^[\d +()-]{3,20}$/, 'Use 3 to 20 digits, spaces or + ( ) -.') phone = '';
  @MaxLength(500) notes = '';
}

export interface Contact extends ContactFields {
  id: string;
}
