// Runs one request at a time in a worker. Only ending the worker stops an endless loop.
import type { Reply, Request } from './messages.js';

export class Client {
  private worker: Worker | undefined;
  private listener: ((reply: Reply) => void) | undefined;

  constructor(
    private readonly script: string,
    private readonly showBusy: (isBusy: boolean) => void,
  ) {}

  /** An earlier request that still runs is dropped. */
  send(request: Request, listener: (reply: Reply) => void): void {
    if (this.listener) this.endWorker();
    this.listener = listener;
    this.showBusy(true);
    this.worker ??= Object.assign(new Worker(this.script, { type: 'module' }), {
      onmessage: ({ data }: MessageEvent<Reply>) => this.receive(data),
      onerror: () => this.stop('The worker has failed. Is the server still running?'),
    });
    this.worker.postMessage(request);
  }

  stop(message: string): void {
    this.endWorker();
    this.receive({ problem: { message }, isDone: true });
  }

  private endWorker(): void {
    if (this.worker) Object.assign(this.worker, { onmessage: null, onerror: null }).terminate();
    this.worker = undefined;
  }

  private receive(reply: Reply): void {
    const { listener } = this;
    if (reply.isDone) {
      this.listener = undefined;
      this.showBusy(false);
    }
    listener?.(reply);
  }
}
