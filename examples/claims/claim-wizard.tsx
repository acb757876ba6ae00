import {
  BaseComponent, ConfirmLeave, CustomElement, GlobalProvider, handleStep, handleSubmit, LifeCycle, load, markSaved, type ModelBinder, Properties, type Values, ViewModel,
} from 'enbind';
import { sendClaim } from './api.js';
import { Claim } from './claim.js';
import { dropDraft, keepDraft, restoreDraft } from './draft.js';
import { t } from './language.js';
import { STEPS } from './steps.js';

@CustomElement('claim-wizard')
@ViewModel(Claim)
@Properties({ claim: null, step: 0 })
@ConfirmLeave(() => t('Leave without sending?'))
export class ClaimWizard extends BaseComponent<{ claim: unknown; step: number }> {
  declare model: ModelBinder<Claim>;

  protected override lifeCycle(step: LifeCycle): void {
    if (step !== LifeCycle.Init) return;
    load(this.model, this.data.claim);
    this.show(restoreDraft(this.model));
    this.model.subscribe(() => keepDraft(this.model, this.data.step));
  }

  render() {
    const { step } = this.data;
    const { scope, state } = this.model;
    const { title, paths, View } = STEPS[step];
    const isLast = step === STEPS.length - 1;
    const submit = isLast ? handleSubmit(this.model, (claim) => this.send(claim)) : handleStep(this.model, paths, () => this.show(step + 1));

    return (
      // With a key, each step is a new form, whose heading takes the focus.
      <form key={step} class="card stack" n-submit={submit}>
        <h2 tabindex="-1" n-ready={(heading) => heading.focus()}>{t('Step')} {step + 1}/{STEPS.length}: {t(title)}</h2>
        <section class="alert" aria-label={t('Problems')} n-error-summary={(path) => this.showField(path)}><h3>{t('There is a problem')}</h3></section>
        <View claim={scope} />
        <div class="bar">
          {/* A disabled button would drop the focus. */}
          <button class="primary" aria-disabled={state.submitting}>{t(!isLast ? 'Next' : state.submitting ? 'Sending…' : 'Send')}</button>
          <button n-if={step > 0} type="button" n-on-click={() => this.show(step - 1)}>{t('Back')}</button>
          <a href="#/later">{t('Finish later')}</a>
        </div>
      </form>
    );
  }

  private show(step: number): void {
    this.data.step = step in STEPS ? step : 0;
    keepDraft(this.model, this.data.step);
  }

  private showField(path: string): void {
    this.show(STEPS.findIndex(({ paths }) => paths.some((field) => field === path.split('.')[0])));
  }

  private async send(claim: Values<Claim>) {
    const reply = await sendClaim(claim);
    if (reply.issues) return reply;
    markSaved(this.model, claim);
    // A user who has gone back and typed on meanwhile is not done yet.
    if (this.model.state.changed) return;
    dropDraft();
    if (this.isConnected) await GlobalProvider.navigateRoute('/done');
  }
}
