import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { build, dev, listen } from './hosts.js';

export { expect };
export const RED = 'rgb(255, 0, 0)';
export const BLUE = 'rgb(0, 0, 255)';
export const BLACK = 'rgb(0, 0, 0)';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves a folder below `mount` alone, so that a URL which ignores the base is a 404. */
export function serveFolder(folder, mount) {
  return listen(({ url }, response) => {
    try {
      const path = decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
      const body = readFileSync(
        join(folder(), path.startsWith(mount) ? path.slice(mount.length) : '\0'),
      );
      response
        .writeHead(200, {
          'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
          'access-control-allow-origin': '*',
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
}

export const test = base.extend({
  /**
   * A 404, a script error or a console error fails any test that does not take it out of this list.
   */
  problems: [
    async ({ context }, use) => {
      const problems = [];
      context.on('weberror', (error) => problems.push(error.error().message));
      context.on('console', (message) => {
        const isFault = message.type() === 'error' || /integrity|preload/.test(message.text());
        if (isFault && !message.location().url.endsWith('/favicon.ico')) {
          problems.push(`${message.text()} ${message.location().url}`);
        }
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],

  /** Builds a site under a host, or serves it under 'dev', and opens its index page. */
  open: async ({ page }, use) => {
    const running = [];
    await use(async (host, setup, path = 'index.html') => {
      // Vite sets this once for a process. A build's value would turn off React's hot updates.
      delete process.env.NODE_ENV;
      let site = await (host === 'dev' ? dev(setup) : build(host, setup));
      if (host === 'dev') running.push(site);
      else if (setup.fromDisk) {
        site = { ...site, url: (it) => pathToFileURL(join(site.dist, it)).href };
      } else {
        const mount = setup.base?.startsWith('/')
          ? setup.base
          : setup.base === './'
            ? '/some/where/'
            : '/';
        const server = running[running.push(await serveFolder(() => site.dist, mount)) - 1];
        site = { ...site, url: (it) => server.origin + mount + it };
      }
      await page.goto(site.url(path));
      return site;
    });
    await page.goto('about:blank');
    await Promise.all(running.map((it) => it.close()));
  },
});

/** Polls what the page's scripts left in `window.got`. */
export const got = (page) =>
  expect.poll(() => page.evaluate(() => window.got).catch(() => undefined));

/** The width of the picture behind an element. */
export const backgroundWidth = (locator) =>
  locator.evaluate(async (element) => {
    const image = Object.assign(new Image(), {
      src: getComputedStyle(element).backgroundImage.slice(5, -2),
    });
    await image.decode();
    return image.naturalWidth;
  });
