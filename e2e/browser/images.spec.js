import { expect, test } from '../support/browser.js';
import { doc, inPages, png } from '../support/site.js';

const files = inPages({
  'index.html': doc(
    '<script type="module" src="./main.js"></script>',
    '<img src="./wide bay.png"><img src="./icon.png">',
  ),
  'main.js': `import card from './_card.html?render';
document.body.insertAdjacentHTML('beforeend', card);`,
  '_card.html': '<img src="./wide bay.png" width="150">',
  'wide bay.png': png(1000, 500),
  'icon.png': png(16, 16),
});
const options = {
  images: { widths: [200, 500, 2000], format: 'webp' },
  preload: [{ test: /icon/ }],
  csp: { 'default-src': "'self'" },
};

/** The width of the file that each image has loaded, and the width that it is shown at. */
function shown(page) {
  return page.evaluate(() =>
    Promise.all(
      [...document.images].map(async (image) => {
        await image.decode();
        const file = Object.assign(new Image(), { src: image.currentSrc });
        await file.decode();
        return `${file.naturalWidth} at ${image.width}`;
      }),
    ),
  );
}

for (const host of ['vite', 'rollup', 'dev']) {
  test(`${host}: the option images loads the variant that fits, and stretches nothing`, async ({
    open,
    page,
  }) => {
    await page.setViewportSize({ width: 450, height: 600 });
    await open(host, { files, options, base: './' });
    // A browser may use a wider variant that it has already.
    const card = expect.stringMatching(/^[25]00 at 150$/);
    await expect.poll(() => shown(page)).toEqual(['500 at 450', '16 at 16', card]);

    await page.setViewportSize({ width: 1400, height: 600 });
    await page.reload();
    await expect.poll(async () => (await shown(page))[0]).toBe('1000 at 1000');
  });
}
