import { BaseComponent, CustomElement } from 'enbind';
import { avatarUrl, profileUrl } from './addresses.js';
import { ArticleList } from './article-list.js';
import { Follow } from './parts.js';
import { session } from './session.js';
import type { Page, Profile } from './types.js';

@CustomElement('profile-page')
export class ProfilePage extends BaseComponent<{ profile: Profile; page: Page }> {
  render() {
    const { profile, page } = this.data;
    const url = profileUrl(profile.username);
    return (
      <div class="profile-page">
        <div class="user-info">
          <img class="user-img" alt="" src={avatarUrl(profile.image)} />
          <h4>{profile.username}</h4>
          <p>{profile.bio}</p>
          <a n-if={session().user?.username === profile.username} class="btn btn-sm" href="/settings">Edit Profile Settings</a>
          <Follow n-else profile={profile} done={() => this.refresh()} />
        </div>
        <div class="articles-toggle">
          <a class="nav-link" href={url} n-link="active">My Articles</a> <a class="nav-link" href={`${url}/favorites`} n-link="active">Favorited Articles</a>
        </div>
        <ArticleList page={page} />
      </div>
    );
  }
}
