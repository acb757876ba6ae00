// The form and the server both check a claim with these classes.
import { Accept, Disabled, Display, Each, MaxLength, MaxSize, OneOf, Pattern, Range, Required, Translate, Validate } from 'enbind';
import { dictionary } from './language.js';

/** Whether a policy exists. The page asks the server, and the server looks it up. */
export const policies = {
  async exists(number: string, signal: AbortSignal): Promise<boolean> {
    const response = await fetch(`/api/claims/policy?${new URLSearchParams({ number })}`, { signal });
    if (!response.ok) throw Error(`The server answered ${response.status}.`);
    return response.json();
  },
};

@Translate(dictionary)
export class Witness {
  @Display('Name of the witness') @Required() name = '';
  @Display('Phone') @Pattern(/^[\d +]+$/) phone = '';
}

@Translate(dictionary)
export class Party {
  @Display('Name') @Required() name = '';
  witnesses: Witness[] = [];
}

@Translate(dictionary)
export class Police {
  @Display('Police station') @Required() station = '';
}

@Translate(dictionary)
export class Bank {
  kind = 'bank' as const;
  @Display('IBAN') @Required() @Pattern(/^[A-Z]{2}\d{20}$/) iban = '';
}

@Translate(dictionary)
export class Card {
  kind = 'card' as const;
  @Display('Card number') @Required() @Pattern(/^\d{16}$/) pan = '';
}

@Translate(dictionary)
export class Cheque {
  kind = 'cheque' as const;
  @Display('Payee') @Required() payee = '';
}

@Translate(dictionary)
export class Claim {
  approved = false;

  @Display('Policy number') @Required() @Pattern(/^KF-\d{4}$/)
  @Validate(async (policy: string, { signal }) => !(await policies.exists(policy, signal)) && 'There is no such policy.')
  policy = '';

  @Display('Policy holder') holder = '';
  @Display('Date') @Required() at: Date | null = null;
  @Display('Damage') @Disabled((claim: Claim) => claim.approved) @Range(1, 100_000) damage: number | null = null;
  @Display('Mileage') km: number | null = null;
  police: Police | null = null;
  parties: Party[] = [];
  @Display('Plate') @Each(Required(), Pattern(/^[A-Z]{1,3}-[A-Z]{1,2} \d{1,4}$/)) plates: string[] = [];
  @Display('Photos') @MaxLength(3, 'Choose at most 3 photos.') @Accept('image/*') @MaxSize(1_000_000) photos: File[] = [];
  @OneOf('kind', { bank: Bank, card: Card, cheque: Cheque }) payout: Bank | Card | Cheque = new Bank();
}
