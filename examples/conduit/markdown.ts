import { Marked } from 'marked';

/** An article is its author's text: HTML in it stays text, and a link can only lead to a page. */
const markdown = new Marked({
  tokenizer: { html: () => undefined, tag: () => undefined },
  walkTokens(token) {
    if ('href' in token && !/^(https?:|\/|#)/.test(token.href)) token.href = '#';
  },
});

export function toHtml(text: string): string {
  return markdown.parse(text) as string;
}
