import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { PDFDocument } from '@cantoo/pdf-lib';
import { expect } from 'vitest';
import { wedgePdf } from '../support/pictures';
import { it } from '../support/vitest';
import { notebookXml, pageXml } from '../support/xournal';

it('converts a notebook to one PDF file, and to an SVG file for each page [XPP-4]', async ({ scratch }) => {
  const ink = '<stroke tool="pen" color="blue" width="2">10 10 90 10</stroke>';
  const slide = '<background type="pdf" domain="attach" filename="bg.pdf" pageno="2"/>';
  writeFileSync(scratch.path('notes.xopp'), notebookXml(pageXml(ink) + pageXml() + pageXml(ink, slide)));
  writeFileSync(scratch.path('notes.xopp.bg.pdf'), await wedgePdf(2));
  const convert = (to: string, ...flags: string[]) =>
    scratch.tactus(['convert', scratch.path('notes.xopp'), scratch.path(to), ...flags]);
  const [pdf, several, one, wrong] = await Promise.all([
    convert('out.pdf'),
    convert('out.svg', '--pages', '1,3'),
    convert('one.svg', '--pages', '1', '--area', 'content', '--background', 'none'),
    convert('wrong.pdf', '--pages', '4'),
  ]);
  expect([pdf, several, one]).toMatchObject(Array(3).fill({ status: 0, stderr: '' }));
  expect(
    (await PDFDocument.load(readFileSync(scratch.path('out.pdf')))).getPages().map((each) => each.getWidth()),
  ).toEqual([200, 200, 150]);
  expect(
    readdirSync(scratch.path(''))
      .filter((name) => name.endsWith('.svg'))
      .sort(),
  ).toEqual(['one.svg', 'out-1.svg', 'out-3.svg']);
  expect(readFileSync(scratch.path('out-3.svg'), 'utf8')).toContain('data:image/png');
  expect(readFileSync(scratch.path('one.svg'), 'utf8')).toMatch(
    /width="98pt" height="18pt"[^]*>\n<path d="M9 9L89 9"[^\n]*#3333cc[^\n]*\n<\/svg>/,
  );
  expect([wrong.status, existsSync(scratch.path('wrong.pdf'))]).toEqual([2, false]);
  expect(wrong.stderr).toContain('within pages 1 to 3');
});
