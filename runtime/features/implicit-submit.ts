/** The types of input in which Enter submits, and of which a form without a submit button may have only one. */
const BLOCKING = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/** The HTML standard's implicit submission, for an input in the shadow root of a form control, which has no form of its own. */
export function submitOnEnter(event: KeyboardEvent, { form }: ElementInternals): void {
  const input = event.target as HTMLInputElement;
  if (!form || event.key != 'Enter' || event.isComposing || input.localName != 'input' || input.form || /^(button|submit|reset|image|file|color)$/.test(input.type)) return;
  // Any listener further out may still cancel it.
  setTimeout(() => {
    if (event.defaultPrevented) return;
    const controls = [...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button,input')].filter((control) => control.form == form);
    const button = controls.find(({ type }) => type == 'submit' || type == 'image');
    if (button) button.click();
    else if (!controls.some(({ type }) => BLOCKING.test(type))) HTMLFormElement.prototype.requestSubmit.call(form);
  });
}
