// Debian's Chromium for a machine that has none. It is unpacked into node_modules, so it needs no root and changes no system file.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('../../node_modules/.cache/debian-chromium', import.meta.url));
const PACKAGES = ['chromium-headless-shell', 'fonts-liberation'];
const FONTS = '<fontconfig><dir>/usr/share/fonts</dir><dir prefix="relative">usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';

function isDebian() {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/** Downloads the packages, and what they need that is not installed, with lists of its own. Gives their files. */
function download(folder) {
  const [lists, archives] = ['lists', 'archives'].map((name) => join(folder, name));
  for (const each of [lists, archives]) mkdirSync(join(each, 'partial'), { recursive: true });
  const options = [`Dir::State::Lists=${lists}`, `Dir::Cache=${folder}`, `Dir::Cache::Archives=${archives}`, 'Debug::NoLocking=1', 'APT::Sandbox::User=root'];
  // The system's hooks are for its own lists.
  writeFileSync(join(folder, 'apt.conf'), '#clear APT::Update::Post-Invoke;\n#clear APT::Update::Post-Invoke-Success;\n');
  const apt = (...args) => execFileSync('apt-get', ['-qq', '-c', join(folder, 'apt.conf'), ...options.flatMap((option) => ['-o', option]), ...args], { stdio: ['ignore', 'ignore', 'inherit'] });
  apt('update');
  apt('install', '--download-only', '--no-install-recommends', ...PACKAGES);
  return readdirSync(archives).filter((name) => name.endsWith('.deb')).map((name) => join(archives, name));
}

/** Unpacks aside and then renames, so that nobody launches a half-written browser. */
function unpack() {
  console.error(`There is no Chromium on the PATH, so Debian's is unpacked into ${FOLDER}.`);
  mkdirSync(dirname(FOLDER), { recursive: true });
  const staging = mkdtempSync(`${FOLDER}-`);
  try {
    const root = join(staging, 'root');
    for (const file of download(staging)) execFileSync('dpkg-deb', ['--extract', file, root]);
    writeFileSync(join(root, 'fonts.conf'), FONTS);
    if (!existsSync(FOLDER)) renameSync(root, FOLDER);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The program and its environment. Undefined on any other system. */
export function debianChromium() {
  if (!isDebian()) return;
  if (!existsSync(FOLDER)) unpack();
  const libraries = readdirSync(FOLDER, { recursive: true }).filter((name) => /\.so(\.|$)/.test(name)).map((name) => dirname(join(FOLDER, name)));
  return {
    executablePath: join(FOLDER, 'usr/lib/chromium/chromium-headless-shell'),
    env: { LD_LIBRARY_PATH: [...new Set(libraries), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter), FONTCONFIG_FILE: join(FOLDER, 'fonts.conf') },
  };
}
