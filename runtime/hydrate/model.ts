import type { Host } from '../component/host.js';
import { fill } from './fill.js';
import { records } from './records.js';
import { getRefusal } from './refusal.js';

/** Gives a component's view model the values that the server had, before its first render. */
export function takeModel({ _element: element, _model: model }: Host): void {
  const record = records.get(element);
  if (!record?.model) return;
  const { scope } = model!;
  fill(scope, record.baseline ?? record.model);
  model!.scope = scope;
  if (record.baseline) fill(scope, record.model);
  record.model = undefined;
  getRefusal()?._showIssues(model!, record);
}
