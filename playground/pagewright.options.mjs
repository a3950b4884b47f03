/** @type {import('pagewright').Options} */
export default {
  output: 'directory',
  site: 'https://example.com/',
  minify: true,
  integrity: true,
  csp: true,
  favicons: { name: 'Saltmarsh', themeColor: '#16323f' },
  preload: [{ test: /hero\.svg$/, attributes: { fetchpriority: 'high' } }],
  // The same under both hosts: only what asks for it by a query is inlined.
  inline: { assets: false },
};
