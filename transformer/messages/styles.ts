// Diagnostics about scoped styles. `place` is where the CSS stands, as `card.css:3:5`, unless the diagnostic points there.
import { didYouMean, type Messages } from './wording.js';

function at(place: string | undefined): string {
  return place === undefined ? '' : `${place}: `;
}

export const STYLE_MESSAGES = {
  'missing-style-file': (place: string | undefined, path: string, nearest?: string) =>
    `${at(place)}There is no CSS file ${path}. The path starts at the folder of the file that names it.${didYouMean(nearest)}`,
  'invalid-css': (place: string | undefined, reason: string) => `${at(place)}This CSS cannot be used. ${reason}`,
  'ineffective-css': (place: string | undefined, reason: string) => `${at(place)}This CSS has no effect. ${reason}`,
  'missing-style-asset': (place: string | undefined, path: string, nearest?: string) =>
    `${at(place)}There is no file ${path} beside this CSS, so the browser will look for it from the address of the page. Start a file that your server has with "/".${didYouMean(nearest)}`,
} satisfies Messages;

export const STYLE_WARNINGS: (keyof typeof STYLE_MESSAGES)[] = ['ineffective-css', 'missing-style-asset'];
