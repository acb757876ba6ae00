// The checks that need types, in a thread of their own, so that a dev server answers meanwhile.
import { Worker } from 'node:worker_threads';
import type { Checked } from './type-checks.js';

export interface CheckRequest {
  paths: string[];
  others: string[];
}

/** A page asks for its modules in waves, and a hot update comes first. */
const QUIET_MS = 100;

export class BackgroundChecks {
  private worker?: Worker;
  private timer?: NodeJS.Timeout;
  private isRunning = false;
  private isOutdated = false;

  /** `onResult` hears only of a check that no change has overtaken. */
  constructor(
    private readonly request: () => CheckRequest,
    private readonly onResult: (checked: Checked) => void,
    private readonly onFailure: (error: Error) => void,
  ) {}

  /** Whether the last result may no longer hold. */
  get isPending(): boolean {
    return this.isRunning || this.isOutdated;
  }

  schedule(): void {
    this.isOutdated = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.start(), QUIET_MS).unref();
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    const { worker } = this;
    this.worker = undefined;
    this.isRunning = false;
    await worker?.terminate();
  }

  private start(): void {
    if (this.isRunning || !this.isOutdated) return;
    this.isOutdated = false;
    const request = this.request();
    if (request.paths.length === 0) return this.onResult({ findings: [], watched: [] });
    this.isRunning = true;
    (this.worker ??= this.spawn()).postMessage(request);
  }

  private spawn(): Worker {
    // The flags of the process, such as --eval, are not meant for the thread.
    const worker = new Worker(new URL('../check-worker.js', import.meta.url), { execArgv: [] });
    worker.on('message', (checked: Checked) => {
      this.isRunning = false;
      if (this.isOutdated) this.start();
      else this.onResult(checked);
    });
    worker.on('error', (error) => {
      this.isRunning = false;
      this.worker = undefined;
      this.onFailure(error);
    });
    worker.unref();
    return worker;
  }
}
