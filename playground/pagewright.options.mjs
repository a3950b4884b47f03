const DAY =
  "{{ new Date(date).toLocaleDateString('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' }) }}";

/** @type {import('pagewright').Options} */
export default {
  output: 'directory',
  site: 'https://example.com/',
  defaults: { 'src/pages/blog/*.md': { layout: 'post', computed: { day: DAY } } },
  images: {
    widths: [400, 800],
    format: 'webp',
    sizes: '(min-width: 44rem) 42rem, 100vw',
    dimensions: true,
  },
  minify: true,
  integrity: true,
  csp: true,
  favicons: { name: 'Saltmarsh', themeColor: '#16323f' },
  preload: [{ test: /hero\.svg$/, attributes: { fetchpriority: 'high' } }],
  // The same under both hosts: only what asks for it by a query is inlined.
  inline: { assets: false },
};
