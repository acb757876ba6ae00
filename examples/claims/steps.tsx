import { fieldOf, type FieldPath, type Format, type Renderable } from 'enbind';
import { type Claim, Police } from './claim.js';
import { Input, RowTools } from './fields.js';
import { money, settings, t } from './language.js';

type Props = { claim: Claim };

const PAYOUTS = { bank: 'Bank transfer', card: 'Card', cheque: 'Cheque' };

const iban: Format<string> = {
  parse: (text) => text.replace(/\s/g, '').toUpperCase(),
  format: (value) => value.replace(/(.{4})(?=.)/g, '$1 '),
};

/** What was entered about the police comes back when the box is ticked again. */
const reports = new WeakMap<Claim, Police>();

function setPoliceCalled(claim: Claim, wereCalled: boolean): void {
  if (claim.police) reports.set(claim, claim.police);
  claim.police = wereCalled ? (reports.get(claim) ?? new Police()) : null;
}

const Incident = ({ claim }: Props) => (
  <div class="fields">
    <Input field={fieldOf(claim.policy)} debounce={300} />
    <Input field={fieldOf(claim.holder)} readonly={claim.policy !== ''} />
    {/* Both edit one Date, and each keeps the other's part. */}
    <div class="field">
      <label>{t('Date')}<span aria-hidden="true"> *</span> <input type="date" n-bind={claim.at} n-date /></label>
      <small class="error" n-error={claim.at} />
    </div>
    <div class="field">
      <label>{t('Time')}<span aria-hidden="true"> *</span> <input type="time" n-bind={claim.at} n-date /></label>
    </div>
    <Input field={fieldOf(claim.damage)} format={money()} inputmode="decimal" />
    <div class="field">
      <label>{t('Mileage')} <input type="number" min="0" n-bind={claim.km} /></label>
      <small class="error" n-error={claim.km} />
    </div>
    <label class="choice wide">
      <input type="checkbox" checked={!!claim.police} n-on-change={(event) => setPoliceCalled(claim, event.currentTarget.checked)} /> {t('The police were called')}
    </label>
    {claim.police && <Input field={fieldOf(claim.police.station)} />}
  </div>
);

const Parties = ({ claim }: Props) => (
  <div class="stack">
    {claim.parties.map((party, index) => (
      <fieldset key={party} class="party">
        <legend>{t('Party')} {index + 1}</legend>
        <div class="row">
          <Input field={fieldOf(party.name)} />
          <RowTools list={claim.parties} index={index} />
        </div>
        {party.witnesses.map((witness, place) => (
          <div key={witness} class="row witness" role="group" aria-label={`${t('Witness')} ${place + 1}`}>
            <Input field={fieldOf(witness.name)} />
            <Input field={fieldOf(witness.phone)} inputmode="tel" />
            <RowTools list={party.witnesses} index={place} />
          </div>
        ))}
        <button n-add={party.witnesses}>{t('Add a witness')}</button>
      </fieldset>
    ))}
    <div><button n-add={claim.parties}>{t('Add a party')}</button></div>
  </div>
);

const Evidence = ({ claim }: Props) => (
  <div class="stack">
    <div>
      {claim.plates.map((_, index) => (
        <div class="row" role="group" aria-label={`${t('Plate')} ${index + 1}`}>
          <Input field={fieldOf(claim.plates[index])} />
          <RowTools list={claim.plates} index={index} />
        </div>
      ))}
      <button n-add={claim.plates}>{t('Add a plate')}</button>
    </div>
    <div class="field">
      <label>{t('Photos')} <input type="file" multiple accept="image/*" aria-describedby="photo-hint" n-bind={claim.photos} n-append /></label>
      <small id="photo-hint" class="hint">{t('Up to 3 images of 1 MB each. A draft does not keep them.')}</small>
      {claim.photos.map((photo, index) => (
        <div key={photo} class="bar apart photo" role="group" aria-label={photo.name}>
          {photo.name} <RowTools list={claim.photos} index={index} />
        </div>
      ))}
      <small class="error" n-error={claim.photos} />
    </div>
  </div>
);

const Payout = ({ claim: { payout } }: Props) => (
  <div class="stack">
    <fieldset class="bar">
      <legend>{t('Pay by')}</legend>
      {Object.entries(PAYOUTS).map(([kind, name]) => (
        <label key={kind} class="choice"><input type="radio" value={kind} n-bind={payout.kind} /> {t(name)}</label>
      ))}
    </fieldset>
    {payout.kind === 'bank' && <Input field={fieldOf(payout.iban)} format={iban} />}
    {payout.kind === 'card' && <Input field={fieldOf(payout.pan)} inputmode="numeric" autocomplete="cc-number" />}
    {payout.kind === 'cheque' && <Input field={fieldOf(payout.payee)} />}
  </div>
);

const Review = ({ claim }: Props) => (
  <dl>
    <dt>{t('Policy number')}</dt>
    <dd>{claim.policy}</dd>
    <dt>{t('Date')}</dt>
    <dd>{claim.at?.toLocaleString(settings.state.language, { dateStyle: 'long', timeStyle: 'short' })}</dd>
    <dt>{t('Damage')}</dt>
    <dd>{money().format(claim.damage) || '–'}</dd>
    <dt>{t('Parties')}</dt>
    <dd>{claim.parties.map(({ name, witnesses }) => (witnesses.length > 0 ? `${name} (${witnesses.map((each) => each.name).join(', ')})` : name)).join('\n') || '–'}</dd>
    <dt>{t('Plate')}</dt>
    <dd>{claim.plates.join(', ') || '–'}</dd>
    <dt>{t('Photos')}</dt>
    <dd>{claim.photos.map(({ name }) => name).join(', ') || '–'}</dd>
    <dt>{t('Payout')}</dt>
    <dd>{t(PAYOUTS[claim.payout.kind])}</dd>
  </dl>
);

/** `paths` are the fields that have to pass before the next step. */
export const STEPS: { title: string; paths: FieldPath<Claim>[]; View: (props: Props) => Renderable }[] = [
  { title: 'What happened', paths: ['policy', 'holder', 'at', 'damage', 'km', 'police'], View: Incident },
  { title: 'Parties', paths: ['parties'], View: Parties },
  { title: 'Vehicles and photos', paths: ['plates', 'photos'], View: Evidence },
  { title: 'Payout', paths: ['payout'], View: Payout },
  { title: 'Check and send', paths: [], View: Review },
];
