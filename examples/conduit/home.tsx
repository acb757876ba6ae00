import { BaseComponent, CustomElement, GlobalProvider } from 'enbind';
import { ArticleList } from './article-list.js';
import { session } from './session.js';
import type { Page } from './types.js';

@CustomElement('home-page')
export class Home extends BaseComponent<{ page: Page | null; tags: string[]; tag?: string }> {
  render() {
    const { page, tags, tag } = this.data;
    const feed = GlobalProvider.route.query.get('feed');
    return (
      <div class="home-page">
        <div class="banner"><div class="container"><h1 class="logo-font">conduit</h1><p>A place to share your knowledge.</p></div></div>
        <div class="container page">
          <div class="feed-toggle">
            <a n-if={session().user} class="nav-link" href="/?feed=following" n-link="active">Your Feed</a>{' '}
            <a class={['nav-link', { active: !feed && !tag }]} href="/">Global Feed</a>{' '}
            <a n-if={tag} class="nav-link active">#{tag}</a>
          </div>
          <ArticleList page={page} />
          <div class="sidebar">
            <p>Popular Tags</p>
            <div class="tag-list">{tags.map((tag) => <a key={tag} class="tag-pill tag-default" href={`/tag/${encodeURIComponent(tag)}`}>{tag}</a>)}</div>
          </div>
        </div>
      </div>
    );
  }
}
