import { BaseComponent, CustomElement, fieldOf, handleSubmit, LifeCycle, type ModelBinder, ViewModel } from 'enbind';
import { go, publish } from './commands.js';
import { Draft } from './models.js';
import { Input } from './parts.js';
import type { Article } from './types.js';

@CustomElement('editor-page')
@ViewModel(Draft)
export class Editor extends BaseComponent<{ slug?: string; article?: Article }> {
  declare model: ModelBinder<Draft>;

  override lifeCycle(step: LifeCycle) {
    if (step !== LifeCycle.Init || !this.data.article) return;
    const { title, description, body, tagList } = this.data.article;
    this.model.scope = { title, description, body, tagList: [...tagList], tag: '' };
  }

  addTag(event: KeyboardEvent) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const { scope } = this.model;
    const tag = scope.tag.trim();
    if (tag && !scope.tagList.includes(tag)) scope.tagList.push(tag);
    scope.tag = '';
  }

  render() {
    const { scope, state } = this.model;
    return (
      <form class="editor-page" n-names method="post" novalidate n-submit={handleSubmit(this.model, (draft) => go(publish(draft, this.data.slug)))}>
        <div class="error-messages" n-error-summary />
        <Input label="Article Title" field={fieldOf(scope.title)} />
        <Input label="What's this article about?" field={fieldOf(scope.description)} />
        <textarea class="form-control" rows={8} placeholder="Write your article (in markdown)" aria-label="Article" n-bind="body" />
        <small n-error="body" />
        <input class="form-control" placeholder="Enter tags" aria-label="Tags" n-bind="tag" n-on-keydown="addTag" />
        <div class="tag-list">
          {scope.tagList.map((tag, index) => (
            <span key={tag} class="tag-default tag-pill">
              <input type="hidden" name="tagList" value={tag} />
              <i class="ion-close-round" n-on-click={() => scope.tagList.splice(index, 1)} /> {tag}
            </span>
          ))}
        </div>
        <button type="submit" class="btn btn-primary" disabled={state.submitting}>Publish Article</button>
      </form>
    );
  }
}
