// Prints the version of the engine under test, or ends the run at once with what has to be installed.
import { launchBrowser } from '../test/support/engines.js';

export async function setup({ config }) {
  const engine = config.env.ENBIND_BROWSER;
  const browser = await launchBrowser(engine);
  console.log(`Testing in ${engine} ${browser.version()}`);
  await browser.close();
}
