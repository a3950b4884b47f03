import type { HostError } from '@pagewright/adapter-kit';
import { Computation } from '@pagewright/core';
import type { DevEnvironment, NormalizedHotChannelClient } from 'vite';

/** One version of a page, as it was served. It lasts until one of the page's inputs changes. */
export interface ServedPage {
  /** A random id that is written into the page, by which a tab says which version it shows. */
  ticket: string;
  computation: Computation;
  error?: HostError | undefined;
  /** Kept so that a reload does not repeat the page's warnings. */
  loggedWarnings: Set<string>;
}

/** Knows what each open tab shows, so that an edit reloads just the tabs that it affects. */
export class Tabs {
  readonly #hot: DevEnvironment['hot'];
  readonly #byOutput = new Map<string, ServedPage>();
  readonly #byTicket = new Map<string, ServedPage>();
  #staleTickets: string[] = [];

  constructor({ hot }: DevEnvironment) {
    this.#hot = hot;
    hot.on('pagewright:hello', (ticket: string, client) => this.#onTabConnected(ticket, client));
  }

  /** The version of the page at `output` that is still up to date, if there is one. */
  current(output: string): ServedPage | undefined {
    return this.#byOutput.get(output);
  }

  /** The current version of the page at `output`, or else a new one. */
  open(output: string): ServedPage {
    const currentPage = this.#byOutput.get(output);
    if (currentPage) return currentPage;

    const ticket = crypto.randomUUID();
    const computation = new Computation(() => {
      this.#byOutput.delete(output);
      this.#byTicket.delete(ticket);
      this.#staleTickets.push(ticket);
    });
    const servedPage: ServedPage = { ticket, computation, loggedWarnings: new Set() };
    this.#byOutput.set(output, servedPage);
    this.#byTicket.set(ticket, servedPage);
    return servedPage;
  }

  invalidate(shouldInvalidate: (servedPage: ServedPage) => boolean): void {
    for (const servedPage of this.#byOutput.values()) {
      if (shouldInvalidate(servedPage)) servedPage.computation.invalidate();
    }
  }

  reloadStale(): void {
    if (this.#staleTickets.length === 0) return;
    this.#hot.send('pagewright:stale', this.#staleTickets);
    this.#staleTickets = [];
  }

  #onTabConnected(ticket: string, client: NormalizedHotChannelClient): void {
    const servedPage = this.#byTicket.get(ticket);
    // An edit may have come between the page's response and the tab's first message.
    if (!servedPage) {
      client.send('pagewright:stale', [ticket]);
      return;
    }

    const { error } = servedPage;
    if (!error) return;
    // An error's `message` is not enumerable, so the spread leaves it out.
    const err = { ...error, message: error.message, stack: '' };
    client.send({ type: 'error', err });
  }
}
