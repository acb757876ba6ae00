const LOG_INTERVAL = 10_000;

let suite = '';
let lastLogged = 0;

export function startSuite(name) {
  suite = name;
}

export function elapsed() {
  const seconds = Math.round(process.uptime());
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** One line that is rewritten on a terminal; in a log, a line now and then. */
export function progress(text) {
  const line = `[${elapsed()}] ${suite}: ${text}`;
  if (process.stderr.isTTY) {
    clearProgress();
    process.stderr.write(line.slice(0, (process.stderr.columns || 80) - 1));
  } else if (Date.now() - lastLogged > LOG_INTERVAL) {
    lastLogged = Date.now();
    console.error(line);
  }
}

export function clearProgress() {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}
