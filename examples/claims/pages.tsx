// All that is around the form.
import { BaseComponent, CustomElement, type ErrorProps, GlobalProvider } from 'enbind';
import { type Language, settings, t } from './language.js';

const KEY = 'claim-language';

function speak(language: Language): void {
  settings.state.language = document.documentElement.lang = language;
  document.title = t('Report a claim');
}

/** The language that the user has chosen before, or else the browser's. */
export function restoreLanguage(): void {
  speak((localStorage.getItem(KEY) ?? navigator.language).startsWith('de') ? 'de' : 'en');
}

function LanguageButton({ code, name }: { code: Language; name: string }) {
  const choose = (): void => {
    speak(code);
    localStorage.setItem(KEY, code);
  };
  return <button lang={code} aria-pressed={settings.state.language === code} n-on-click={choose}>{name}</button>;
}

@CustomElement('claim-frame')
export class ClaimFrame extends BaseComponent {
  render() {
    return (
      <>
        <header class="bar apart">
          <h1>{t('Report a claim')}</h1>
          <p class="muted" role="status">{GlobalProvider.pending && t('Loading…')}</p>
          <div class="bar" role="group" aria-label={t('Language')}>
            <LanguageButton code="en" name="English" />
            <LanguageButton code="de" name="Deutsch" />
          </div>
        </header>
        <main n-router-outlet />
      </>
    );
  }
}

@CustomElement('claim-note')
export class ClaimNote extends BaseComponent {
  render() {
    return (
      <div class="card stack">
        <h2>{t(GlobalProvider.route.data.note)}</h2>
        <a href="#/">{t('Back to the form')}</a>
      </div>
    );
  }
}

@CustomElement('load-failure')
export class LoadFailure extends BaseComponent<ErrorProps> {
  render() {
    return (
      <div class="card stack">
        <h2>{t(this.data.message)}</h2>
        <div><button class="primary" n-on-click={() => GlobalProvider.reload()}>{t('Try again')}</button></div>
      </div>
    );
  }
}
