import type { Plugin } from 'vite';

const LOOKUP = 'async getPageDict(pageIndex) {';
/** Showing a few pages needs no list of all. */
const FEW = 16;

const SHORTCUT = `
    if ((this.pagesAsked = (this.pagesAsked ?? 0) + 1) > ${FEW}) {
      this.allPages ??= this.getAllPageDicts().catch(() => new Map());
      const listed = (await this.allPages).get(pageIndex);
      if (listed && !(listed[0] instanceof Error)) return listed;
    }`;

/**
 * pdf.js walks the page tree anew for each page. Many programs write that tree as one flat list, and then the sizes of 3,000
 * pages take seconds. This has it list all pages once, by its own means, as soon as more than a few are asked for.
 */
export const linearPdfPages = (): Plugin => ({
  name: 'linear-pdf-pages',
  transform: {
    filter: { id: /pdfjs-dist.legacy.build.pdf\.worker\.mjs$/ },
    handler(source) {
      if (!source.includes(LOOKUP) || !source.includes('async getAllPageDicts('))
        this.error('pdf.js looks pages up in another way now. Adapt or remove scripts/linear-pdf-pages.ts.');
      return { code: source.replace(LOOKUP, LOOKUP + SHORTCUT), map: null };
    },
  },
});
