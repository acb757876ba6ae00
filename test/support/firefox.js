import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { firefox } from 'playwright-core';

/** Starts the installed Firefox, headless. Playwright drives its `moz-firefox` channel over WebDriver BiDi. */
export function launchFirefox() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.FIREFOX_BIN || onPath.find(existsSync);
  if (!executablePath) throw new Error('Firefox was not found. Install firefox-esr, or set FIREFOX_BIN to the program.');
  return firefox.launch({ channel: 'moz-firefox', executablePath });
}
