import { BaseComponent, CustomElement, handleSubmit, type ModelBinder, setErrors, ViewModel } from 'enbind';
import { avatarUrl, profileUrl } from './addresses.js';
import { addComment, articlePath, deleteArticle, go, issuesOf } from './commands.js';
import { toHtml } from './markdown.js';
import { NewComment } from './models.js';
import { Byline, dayOf, Follow, Tags, toggleFavorite } from './parts.js';
import { session } from './session.js';
import type { Article, Comment } from './types.js';

@CustomElement('article-page')
@ViewModel(NewComment, { showErrors: 'submit' })
export default class ArticlePage extends BaseComponent<{ slug: string; article: Article; comments: Comment[] }> {
  declare model: ModelBinder<NewComment>;

  post(value: NewComment) {
    return addComment(value, this.data.slug).then((comment) => {
      this.data.comments = [comment, ...this.data.comments];
      this.model.reset();
    }, issuesOf);
  }

  async deleteComment(id: number) {
    try {
      await session().api('DELETE', `${articlePath(this.data.slug)}/comments/${id}`);
      this.data.comments = this.data.comments.filter((comment) => comment.id !== id);
    } catch (error) {
      setErrors(this.model, issuesOf(error).issues);
    }
  }

  render() {
    const { article, comments } = this.data;
    const { user } = session();
    const done = () => this.refresh();
    const meta = () => (
      <div class="article-meta">
        <Byline article={article} />
        <span n-if={user?.username === article.author.username}>
          <a class="btn btn-sm" href={`/editor/${encodeURIComponent(article.slug)}`}>Edit Article</a>
          <button class="btn btn-sm btn-outline-danger" n-on-click={() => go(deleteArticle(article.slug))}>Delete Article</button>
        </span>
        <span n-else>
          <Follow profile={article.author} done={done} />
          <button class={['btn btn-sm', article.favorited ? 'btn-primary' : 'btn-outline-primary']} n-on-click={() => toggleFavorite(article, done)}>
            {article.favorited ? 'Unfavorite' : 'Favorite'} Article ({article.favoritesCount})
          </button>
        </span>
      </div>
    );
    return (
      <div class="article-page">
        <div class="banner"><h1>{article.title}</h1>{meta()}</div>
        <div class="article-content"><div n-html={toHtml(article.body)} /><Tags tags={article.tagList} /></div>
        <div class="article-actions">{meta()}</div>
        <form n-if={user} class="card comment-form" n-names method="post" novalidate n-submit={handleSubmit(this.model, (value) => this.post(value))}>
          <div class="error-messages" n-error-summary />
          <textarea class="form-control" placeholder="Write a comment..." aria-label="Comment" rows={3} n-bind="body" />
          <img class="comment-author-img" alt="" src={avatarUrl(user!.image)} />
          <button type="submit" class="btn btn-sm btn-primary">Post Comment</button>
        </form>
        <p n-else>Sign in or sign up to add comments on this article.</p>
        {comments.map(({ id, body, author, createdAt }) => (
          <div key={id} class="card">
            <div class="card-block"><p class="card-text">{body}</p></div>
            <div class="card-footer">
              <img class="comment-author-img" alt="" src={avatarUrl(author.image)} />
              <a class="comment-author" href={profileUrl(author.username)}>{author.username}</a> <span class="date-posted">{dayOf(createdAt)}</span>
              <span n-if={user?.username === author.username} class="mod-options"><i class="ion-trash-a" n-on-click={() => this.deleteComment(id)} /></span>
            </div>
          </div>
        ))}
      </div>
    );
  }
}
