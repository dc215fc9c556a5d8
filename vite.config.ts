import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from './bridge/static-files.ts';
import { cachedSvelte } from './scripts/cached-svelte.ts';
import { builtInTexts } from './scripts/help/plugin.ts';
import { linearPdfPages } from './scripts/linear-pdf-pages.ts';
import { dataPacks } from './scripts/packs/build.ts';

/** For static hosts, which send no such header. Not in development, where Vite injects styles. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />\n    <title>`,
    ),
};

/** Yjs's helpers declare schemas that nothing uses, which would bring their schema library into the first screen. */
const withoutUnusedSchemas: Plugin = {
  name: 'without-unused-schemas',
  apply: 'build',
  transform: {
    filter: { id: /\/lib0\/dom\.js$/ },
    handler: (code) => ({ code: code.replaceAll('$.$custom(', '/* @__PURE__ */ $&'), map: null }),
  },
};

/** A slow machine is no reason for a warning. */
const quiet = { checks: { bundlerTimings: false } };

export default defineConfig({
  base: './',
  // MathJax imports a default font beside the one that it is given, and that is several times as large.
  resolve: { alias: { '#default-font/svg/default.js': '@mathjax/mathjax-tex-font/js/svg/default.js' } },
  worker: { format: 'es', plugins: () => [linearPdfPages()], rolldownOptions: quiet },
  // The target has `light-dark()`, whose fallback would not follow the theme override in floating windows.
  build: {
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // In kB. The manual and pdf.js are this large, and each loads only when it is needed.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { ...quiet, input: ['index.html', 'tablet.html'] },
    license: { fileName: 'licences.md' },
  },
  plugins: [
    cachedSvelte(),
    dataPacks,
    builtInTexts,
    contentSecurityPolicy,
    withoutUnusedSchemas,
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      includeManifestIcons: false,
      workbox: {
        clientsClaim: true,
        globPatterns: ['packs/{list.json,core-*}', 'licences.md', '**/*.{html,js,css,svg,png,wasm,tactus,pfb,ttf}'],
        // The character maps of PDF files are many, and seldom needed.
        runtimeCaching: [{ urlPattern: /\.bcmap$/, handler: 'CacheFirst', options: { cacheName: 'character-maps' } }],
        navigateFallbackAllowlist: [/\/(index\.html)?(\?.*)?$/],
      },
      manifest: {
        name: 'Tactus',
        short_name: 'Tactus',
        description: 'Play any controller into anything.',
        display: 'standalone',
        background_color: '#16181c',
        theme_color: '#22252b',
        icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
        file_handlers: [
          {
            action: './',
            accept: {
              'application/x-tactus': ['.tactus'],
              'application/x-bome-project': ['.bmtp'],
              'application/x-osculator-document': ['.oscd'],
              'application/x-lemur-project': ['.jzml', '.jzlib'],
              'application/x-touchosc-layout': ['.touchosc', '.tosc'],
              'application/x-xopp': ['.xopp'],
              'application/x-xojpp': ['.xoj'],
              'application/x-anki-package': ['.apkg', '.colpkg'],
            },
          },
        ],
        launch_handler: { client_mode: 'focus-existing' },
      },
    }),
  ],
});
