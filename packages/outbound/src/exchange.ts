import type { Dispatcher } from "undici";

export interface HttpRequest {
  url: string;
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** For the whole exchange. */
  timeoutMs: number;
  /** How much of the answer is read. 64 KiB by default. */
  maxBytes?: number;
}

export interface HttpAnswer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  /** Cut at the request's `maxBytes`. */
  body: string;
}

/** No answer came. The message says why, and holds neither the URL nor the address dialled: both may be secret. */
export class HttpFailure extends Error {}

const MAX_BODY_BYTES = 64 * 1024;

/** Gathers one answer, within the request's time and size. It takes undici's callbacks: a stream would cost as much as the rest of the request. */
export class Exchange implements Dispatcher.DispatchHandler {
  readonly #maxBytes: number;
  readonly #resolve: (answer: HttpAnswer) => void;
  readonly #reject: (error: unknown) => void;
  readonly #deadline: NodeJS.Timeout;
  readonly #chunks: Buffer[] = [];
  #size = 0;
  #status = 0;
  #headers: HttpAnswer["headers"] = {};
  #controller: Dispatcher.DispatchController | undefined;
  #overdue: HttpFailure | undefined;

  constructor(
    { timeoutMs, maxBytes = MAX_BODY_BYTES }: HttpRequest,
    resolve: (answer: HttpAnswer) => void,
    reject: (error: unknown) => void,
  ) {
    this.#maxBytes = maxBytes;
    this.#resolve = resolve;
    this.#reject = reject;
    // undici cannot give up a connection attempt, so the deadline does not wait for it.
    this.#deadline = setTimeout(() => {
      this.#overdue = new HttpFailure(`No complete answer within ${timeoutMs / 1000} s`);
      reject(this.#overdue);
      this.#controller?.abort(this.#overdue);
    }, timeoutMs);
  }

  fail(error: unknown): void {
    clearTimeout(this.#deadline);
    this.#reject(error);
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    if (this.#overdue) controller.abort(this.#overdue);
  }

  onResponseStart(_: unknown, status: number, headers: HttpAnswer["headers"]): void {
    this.#status = status;
    this.#headers = headers;
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size < this.#maxBytes) return;
    this.onResponseEnd();
    controller.abort(new HttpFailure("The rest of the answer is not read"));
  }

  onResponseEnd(): void {
    clearTimeout(this.#deadline);
    const body = this.#size === 0 ? "" : Buffer.concat(this.#chunks, Math.min(this.#size, this.#maxBytes)).toString();
    this.#resolve({ status: this.#status, headers: this.#headers, body });
  }

  onResponseError(_: unknown, error: Error): void {
    this.fail(error);
  }
}
