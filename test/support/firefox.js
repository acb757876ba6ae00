import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Starts the installed Firefox, headless. Playwright drives its `moz-firefox` channel over WebDriver BiDi. */
export async function launchFirefox() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.FIREFOX_BIN || onPath.find(existsSync);
  if (!executablePath) throw new Error('Firefox was not found. Install firefox-esr, or set FIREFOX_BIN to the program.');
  // Playwright 1.66 opens each page with `emulation.setMediaFeaturesOverride`, which Firefox 153 ESR does not have.
  const { firefox } = await import('playwright-core-firefox');
  return firefox.launch({ channel: 'moz-firefox', executablePath });
}
