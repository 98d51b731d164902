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
  /** The callers that still wait for it. */
  waiters: Set<{ priority: number; settle(result: Promise<Uint8Array>): void }>;
  stop: AbortController;
}

/** Fetches each URL once, a few at a time, the highest priority first, and keeps what has arrived. */
export class Loader {
  private readonly arrived = new Map<string, Uint8Array>();
  private readonly requests = new Map<string, Request>();
  private readonly running = new Set<Request>();

  constructor(private readonly options: LoaderOptions = {}) {}

  bytesOf(url: string): Uint8Array | undefined {
    return this.arrived.get(url);
  }

  /** Rejects with a Fault that names the file, or with the signal's reason. A request ends when no caller waits. */
  async load(resource: Resource, priority: number, signal?: AbortSignal): Promise<Uint8Array> {
    signal?.throwIfAborted();
    const known = this.arrived.get(resource.url);
    if (known) return known;
    const request = this.requests.get(resource.url) ?? { ...resource, waiters: new Set(), stop: new AbortController() };
    this.requests.set(request.url, request);
    // Not at once, so that all that is asked for in one go competes by priority.
    queueMicrotask(() => this.startRequests());
    return new Promise((settle, reject) => {
      const waiter = { priority, settle };
      request.waiters.add(waiter);
      signal?.addEventListener("abort", () => {
        request.waiters.delete(waiter);
        if (request.waiters.size === 0) this.end(request);
        reject(signal.reason);
      });
    });
  }

  private end(request: Request): void {
    if (this.requests.get(request.url) === request) this.requests.delete(request.url);
    request.stop.abort();
  }

  private startRequests(): void {
    const room = (this.options.concurrency ?? 6) - this.running.size;
    if (room === 0) return;
    const waiting = [...this.requests.values()].filter((request) => !this.running.has(request));
    for (const request of waiting.sort((a, b) => priorityOf(b) - priorityOf(a)).slice(0, room)) void this.run(request);
  }

  private async run(request: Request): Promise<void> {
    this.running.add(request);
    const result = this.download(request);
    const bytes = await result.catch(() => undefined);
    if (bytes) this.arrived.set(request.url, bytes);
    for (const waiter of request.waiters) waiter.settle(result);
    this.end(request);
    this.running.delete(request);
    this.startRequests();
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
      // Real time may pass here: how long a file takes never changes the story.
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
}

function priorityOf(request: Request): number {
  return Math.max(...Array.from(request.waiters, (waiter) => waiter.priority));
}
