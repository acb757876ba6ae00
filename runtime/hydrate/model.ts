import type { Host } from '../component/host.js';
import { fill } from './fill.js';
import { records } from './records.js';
import { getRefusal } from './refusal.js';

/** Gives a component's view model the values that the server had, before its first render. */
export function takeModel({ _element: element, _model: model }: Host): void {
  const record = records.get(element);
  if (!record?.model || !model) return;
  model.scope = fill(model.scope, record.baseline ?? record.model);
  if (record.baseline) fill(model.scope, record.model);
  record.model = undefined;
  getRefusal()?._showIssues(model, record);
}
