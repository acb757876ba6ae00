import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';
import { articleUrl } from './addresses.js';
import { PAGE_SIZE, pageNumberOf } from './paging.js';
import { Byline, Tags, toggleFavorite } from './parts.js';
import type { Page } from './types.js';

@CustomElement('article-list')
@Properties({ page: null })
export class ArticleList extends BaseComponent<{ page: Page | null }> {
  render() {
    const { page } = this.data;
    if (!page) return <p>The articles could not be loaded.</p>;
    const { path, query } = GlobalProvider.route;
    const feed = query.get('feed');
    const numbers = Array.from({ length: Math.ceil(page.articlesCount / PAGE_SIZE) }, (_, index) => index + 1);
    const turn = (data: FormData) => GlobalProvider.navigateRoute(`${path}?${new URLSearchParams([...data] as string[][])}`);
    return (
      <>
        {page.articles.map((article) => (
          <div key={article.slug} class="article-preview">
            <div class="article-meta">
              <Byline article={article} />
              <button class={['btn btn-sm', article.favorited ? 'btn-primary' : 'btn-outline-primary']} n-on-click={() => toggleFavorite(article, () => this.refresh())}>
                <i class="ion-heart" /> {article.favoritesCount}
              </button>
            </div>
            <a class="preview-link" href={articleUrl(article.slug)}>
              <h1>{article.title}</h1>
              <p>{article.description}</p>
              <span>Read more...</span>
              <Tags tags={article.tagList} />
            </a>
          </div>
        ))}
        <div n-if={!page.articles.length} class="empty-feed-message">
          {feed ? <>Your feed is empty. See the <a href="/">latest articles</a>.</> : 'No articles are here... yet.'}
        </div>
        <form n-if={numbers.length > 1} action={path} n-submit={turn}>
          <input n-if={feed} type="hidden" name="feed" value={feed!} />
          <ul class="pagination">
            {numbers.map((number) => (
              <li key={number} class={['page-item', { active: number === pageNumberOf(query) }]}>
                <button class="page-link" name="page" value={number}>{number}</button>
              </li>
            ))}
          </ul>
        </form>
      </>
    );
  }
}
