import { BaseComponent, CustomElement, fieldOf, handleSubmit, LifeCycle, type ModelBinder, ViewModel } from 'enbind';
import { go, login, logout, register, saveSettings } from './commands.js';
import { Login, Register, Settings } from './models.js';
import { Input } from './parts.js';
import { session } from './session.js';

@CustomElement('login-page')
@ViewModel(Login)
export class LoginPage extends BaseComponent {
  declare model: ModelBinder<Login>;

  render() {
    const { scope, state } = this.model;
    return (
      <form class="auth-page" n-names method="post" novalidate n-submit={handleSubmit(this.model, (user) => go(login(user)))}>
        <h1>Sign in</h1>
        <div class="error-messages" n-error-summary />
        <Input label="Email" field={fieldOf(scope.email)} />
        <Input label="Password" type="password" field={fieldOf(scope.password)} />
        <button type="submit" class="btn btn-primary" disabled={state.submitting}>Sign in</button>
      </form>
    );
  }
}

@CustomElement('register-page')
@ViewModel(Register)
export class RegisterPage extends BaseComponent {
  declare model: ModelBinder<Register>;

  render() {
    const { scope, state } = this.model;
    return (
      <form class="auth-page" n-names method="post" novalidate n-submit={handleSubmit(this.model, (user) => go(register(user)))}>
        <h1>Sign up</h1>
        <div class="error-messages" n-error-summary />
        <Input label="Username" field={fieldOf(scope.username)} />
        <Input label="Email" field={fieldOf(scope.email)} />
        <Input label="Password" type="password" field={fieldOf(scope.password)} />
        <button type="submit" class="btn btn-primary" disabled={state.submitting}>Sign up</button>
      </form>
    );
  }
}

@CustomElement('settings-page')
@ViewModel(Settings)
export class SettingsPage extends BaseComponent {
  declare model: ModelBinder<Settings>;

  override lifeCycle(step: LifeCycle) {
    if (step !== LifeCycle.Init) return;
    const { image, username, bio, email } = session().user!;
    this.model.scope = { image: image ?? '', username, bio: bio ?? '', email, password: '' };
  }

  render() {
    const { scope, state } = this.model;
    return (
      <div class="settings-page">
        <h1>Your Settings</h1>
        <form n-names method="post" novalidate n-submit={handleSubmit(this.model, (user) => go(saveSettings(user)))}>
          <div class="error-messages" n-error-summary />
          <Input label="URL of profile picture" field={fieldOf(scope.image)} />
          <Input label="Username" field={fieldOf(scope.username)} />
          <textarea class="form-control" rows={8} placeholder="Short bio about you" aria-label="Short bio about you" n-bind="bio" />
          <Input label="Email" field={fieldOf(scope.email)} />
          <Input label="New Password" type="password" field={fieldOf(scope.password)} />
          <button type="submit" class="btn btn-primary" disabled={state.submitting}>Update Settings</button>
        </form>
        <form method="post" action="/logout" n-submit={() => go(logout())}>
          <button class="btn btn-outline-danger">Or click here to logout.</button>
        </form>
      </div>
    );
  }
}
