import { createRequire } from 'node:module';

// Any other site simply writes the name. Here it means the package in the folder above.
const specMacros = createRequire(new URL('../package.json', import.meta.url)).resolve('docusaurus-plugin-spec-macros');

export default {
  title: 'SPEC macros for Docusaurus',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  future: { faster: true, v4: { removeLegacyPostBuildHeadAttribute: true } },
  presets: [
    [
      'classic',
      {
        docs: { routeBasePath: '/', sidebarPath: './sidebars.js' },
        blog: false,
        theme: { customCss: './src/colours.css' },
      },
    ],
  ],
  plugins: [[specMacros, { path: '../examples', entry: 'site.mac', onBrokenReferences: 'throw' }]],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    navbar: {
      title: 'specdoc',
      items: [
        { type: 'docSidebar', sidebarId: 'manual', label: 'Manual' },
        { to: '/macros', label: 'Example beamline' },
      ],
    },
  },
};
