import { type Field, GlobalProvider } from 'enbind';
import { avatarUrl, profileUrl } from './addresses.js';
import { articlePath } from './commands.js';
import { session } from './session.js';
import type { Article, Profile } from './types.js';

export function dayOf(time: string): string {
  return new Date(time).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' });
}

/** Changes the article in place, and then calls `done`. */
export async function toggleFavorite(article: Article, done: () => void): Promise<unknown> {
  if (!session().user) return GlobalProvider.navigateRoute('/login');
  const reply = await session().api<{ article: Article }>(article.favorited ? 'DELETE' : 'POST', `${articlePath(article.slug)}/favorite`);
  article.favorited = reply.article.favorited;
  article.favoritesCount = reply.article.favoritesCount;
  return done();
}

async function toggleFollowing(profile: Profile, done: () => void): Promise<unknown> {
  if (!session().user) return GlobalProvider.navigateRoute('/login');
  const reply = await session().api<{ profile: Profile }>(profile.following ? 'DELETE' : 'POST', `/profiles/${encodeURIComponent(profile.username)}/follow`);
  profile.following = reply.profile.following;
  return done();
}

export function Follow({ profile, done }: { profile: Profile; done: () => void }) {
  return (
    <button class="btn btn-sm btn-outline-secondary" n-on-click={() => toggleFollowing(profile, done)}>
      {profile.following ? 'Unfollow' : 'Follow'} {profile.username}
    </button>
  );
}

export function Tags({ tags }: { tags: string[] }) {
  return <ul class="tag-list">{tags.map((tag) => <li key={tag} class="tag-default tag-pill tag-outline">{tag}</li>)}</ul>;
}

export function Byline({ article: { author, createdAt } }: { article: Article }) {
  return (
    <>
      <a href={profileUrl(author.username)} aria-label={author.username}><img alt="" src={avatarUrl(author.image)} /></a>
      <div class="info">
        <a class="author" href={profileUrl(author.username)}>{author.username}</a> <span class="date">{dayOf(createdAt)}</span>
      </div>
    </>
  );
}

export function Input({ label, field, type = 'text' }: { label: string; field: Field<string>; type?: string }) {
  return (
    <fieldset class="form-group">
      <input class="form-control" type={type} placeholder={label} aria-label={label} n-bind={field.value} />
      <small n-error={field.value} />
    </fieldset>
  );
}
