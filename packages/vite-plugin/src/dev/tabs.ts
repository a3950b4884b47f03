import type { HostError } from '@pagewright/adapter-kit';
import { Computation } from '@pagewright/core';
import type { DevEnvironment } from 'vite';

export const CLIENT_ID = '/@pagewright/client';

/** Says which version of which page its tab shows, and reloads when that is out of date. */
export const CLIENT_CODE = `const ticket = document.querySelector('script[data-pagewright]')?.dataset.pagewright;
import.meta.hot.on('pagewright:stale', (tickets) => tickets.includes(ticket) && location.reload());
import.meta.hot.send('pagewright:hello', ticket);`;

/** One version of a page, as it was served. */
export interface ServedPage {
  ticket: string;
  computation: Computation;
  error?: HostError | undefined;
  /** Its warnings, so that a reload does not repeat them. */
  said: Set<string>;
}

/** Knows what each open tab shows, so that an edit reloads just the tabs that it affects. */
export class Tabs {
  readonly #hot: DevEnvironment['hot'];
  readonly #byPage = new Map<string, ServedPage>();
  readonly #byTicket = new Map<string, ServedPage>();
  #stale: string[] = [];

  constructor({ hot }: DevEnvironment) {
    this.#hot = hot;
    hot.on('pagewright:hello', (ticket: string, client) => {
      const version = this.#byTicket.get(ticket);
      // The edit may have come between the page's response and this message.
      if (!version) return client.send('pagewright:stale', [ticket]);
      const { error } = version;
      if (error) {
        client.send({ type: 'error', err: { ...error, message: error.message, stack: '' } });
      }
    });
  }

  current(page: string): ServedPage | undefined {
    return this.#byPage.get(page);
  }

  open(page: string): ServedPage {
    const known = this.#byPage.get(page);
    if (known) return known;
    const ticket = crypto.randomUUID();
    const computation = new Computation(() => {
      this.#byPage.delete(page);
      this.#byTicket.delete(ticket);
      this.#stale.push(ticket);
    });
    const version = { ticket, computation, said: new Set<string>() };
    this.#byPage.set(page, version);
    this.#byTicket.set(ticket, version);
    return version;
  }

  invalidate(test: (version: ServedPage) => boolean): void {
    for (const version of this.#byPage.values()) {
      if (test(version)) version.computation.invalidate();
    }
  }

  reloadStale(): void {
    if (this.#stale.length > 0) this.#hot.send('pagewright:stale', this.#stale);
    this.#stale = [];
  }
}
