export const avatarUrl = (image: string | null): string => image || '/default-avatar.svg';
export const profileUrl = (username: string): string => `/profile/${encodeURIComponent(username)}`;
export const articleUrl = (slug: string): string => `/article/${encodeURIComponent(slug)}`;
