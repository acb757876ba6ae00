import { validation } from '../hooks.js';
import type { ModelBinder } from '../model/model-binder.js';
import type { Link } from './link.js';

/** For the development build: `n-submit` by itself passes over the fields that are not on the page. */
export function warnOfUnchecked(models: ModelBinder[], counted: Link[]): void {
  const checked = new Set(counted.map((link) => validation?._verdict(link)));
  const paths = models.flatMap((model) => model._failures()).filter(([, field]) => !checked.has(field)).map(([path]) => path.join('.'));
  if (paths.length > 0) {
    console.warn(`enbind: this form was submitted although its model is invalid. n-submit passes over fields that are disabled or not on the page: ${paths.join(', ')}. Use handleSubmit(model, …) to check the whole model, and @When for fields that count only at times.`);
  }
}
