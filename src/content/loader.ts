import { Fault } from "../base/fault.ts";

export interface LoaderOptions {
  fetch?: (url: string, init: { signal: AbortSignal }) => Promise<Response>;
  /** How many requests run at a time. */
  concurrency?: number;
  /** The wait before each further try of a failed request. */
  retryDelaysMs?: readonly number[];
}

/** A file to fetch, and its path for messages. */
export interface Resource {
  url: string;
  path: string;
}

interface Request extends Resource {
  /** The priority of each caller that still waits. */
  waiters: Set<{ priority: number }>;
  stop: AbortController;
  start(): void;
  result: Promise<Uint8Array>;
}

/** Fetches each URL once, a few at a time, the highest priority first, and keeps what has arrived. */
export class Loader {
  private readonly arrived = new Map<string, Uint8Array>();
  private readonly requests = new Map<string, Request>();
  private readonly queue = new Set<Request>();
  private running = 0;

  constructor(private readonly options: LoaderOptions = {}) {}

  bytesOf(url: string): Uint8Array | undefined {
    return this.arrived.get(url);
  }

  /** Rejects with a Fault that names the file, or with the signal's reason. A request ends when no caller waits. */
  async load(resource: Resource, priority: number, signal?: AbortSignal): Promise<Uint8Array> {
    signal?.throwIfAborted();
    const known = this.arrived.get(resource.url);
    if (known) return known;
    const request = this.requests.get(resource.url) ?? this.enqueue(resource);
    const waiter = { priority };
    request.waiters.add(waiter);
    return new Promise((resolve, reject) => {
      const leave = () => {
        request.waiters.delete(waiter);
        if (request.waiters.size === 0) this.drop(request);
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", leave);
      request.result.then(resolve, reject).finally(() => signal?.removeEventListener("abort", leave));
    });
  }

  private enqueue({ url, path }: Resource): Request {
    let start = () => {};
    const turn = new Promise<void>((resolve) => {
      start = resolve;
    });
    const result = turn.then(() => this.run(request));
    const request: Request = { url, path, waiters: new Set(), stop: new AbortController(), start, result };
    this.requests.set(url, request);
    this.queue.add(request);
    // Later, so that all that is asked for in one go competes by priority.
    queueMicrotask(() => this.fillSlots());
    return request;
  }

  private drop(request: Request): void {
    if (this.requests.get(request.url) === request) this.requests.delete(request.url);
    this.queue.delete(request);
    request.stop.abort();
  }

  private fillSlots(): void {
    while (this.queue.size > 0 && this.running < (this.options.concurrency ?? 6)) {
      const next = [...this.queue].reduce((best, other) => (priorityOf(other) > priorityOf(best) ? other : best));
      this.queue.delete(next);
      this.running++;
      next.start();
    }
  }

  private async run(request: Request): Promise<Uint8Array> {
    try {
      const bytes = this.arrived.get(request.url) ?? (await this.download(request));
      this.arrived.set(request.url, bytes);
      return bytes;
    } finally {
      if (this.requests.get(request.url) === request) this.requests.delete(request.url);
      this.running--;
      this.fillSlots();
    }
  }

  private async download({ url, path, stop: { signal } }: Request): Promise<Uint8Array> {
    const { fetch = globalThis.fetch, retryDelaysMs = [250, 1000] } = this.options;
    for (let tries = 1; ; tries++) {
      signal.throwIfAborted();
      let cause: string;
      try {
        const response = await fetch(url, { signal });
        if (response.ok) return new Uint8Array(await response.arrayBuffer());
        cause = `the server answered ${response.status}`;
      } catch {
        signal.throwIfAborted();
        cause = "the connection failed";
      }
      const delay = retryDelaysMs[tries - 1];
      if (delay === undefined) throw new Fault(`could not be loaded in ${tries} tries: ${cause}`, { file: path });
      // When a file arrives never changes the story.
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
}

function priorityOf(request: Request): number {
  return Math.max(...Array.from(request.waiters, (waiter) => waiter.priority));
}
