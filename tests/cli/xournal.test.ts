import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect } from 'vitest';
import { tactusFormat } from '../../src/lib/files/tactus-format';
import { it, skipWithout } from '../support/vitest';
import { DOT_PNG, notebookXml, pageXml, richNotebook, writeXournal } from '../support/xournal';

describe('tactus and Xournal files', () => {
  it('writes gzip with side files, zip and .xoj, all of which Xournal++ opens [XOJ-8]', async ({ scratch, skip }) => {
    skipWithout(skip, 'xournalpp', 'pdftotext');
    const file = await richNotebook();
    writeFileSync(scratch.path('in.tactus'), tactusFormat.write(file));
    writeFileSync(scratch.path('zip.xopp'), (await writeXournal(file)).bytes);
    const [, old] = await Promise.all(
      ['a.xopp', 'a.xoj'].map((name) => scratch.tactus(['convert', scratch.path('in.tactus'), scratch.path(name)])),
    );
    expect(old!.stderr).toContain('Formulas become images (2).');
    expect(
      gunzipSync(readFileSync(scratch.path('a.xoj')))
        .toString()
        .match(/<image [^>]*>iVBOR/g),
    ).toHaveLength(4);
    expect(readdirSync(scratch.path(''))).toEqual(
      expect.arrayContaining(['a.xopp.bg.pdf', 'a.xoj.bg_1.png', 'talk.ogg']),
    );
    const opens = async (name: string) => {
      const pdf = scratch.path(`${name}.out.pdf`);
      expect((await scratch.run('xournalpp', [scratch.path(name), `--create-pdf=${pdf}`])).status, name).toBe(0);
      const pages = (await scratch.run('pdftotext', [pdf, '-'])).stdout.split('\f');
      expect([pages.length - 1, pages[0], pages[3]], name).toEqual([
        4,
        expect.stringContaining('Grüße'),
        expect.stringContaining('2'),
      ]);
    };
    await Promise.all(['a.xopp', 'zip.xopp', 'a.xoj'].map(opens));
  });

  it('reads side files only from the notebook’s folder, unless told to follow paths [XOJ-3]', async ({ scratch }) => {
    const [inside, outside] = [scratch.path('notes/a.xoj'), scratch.path('private.png')];
    mkdirSync(scratch.path('notes'));
    writeFileSync(outside, DOT_PNG);
    writeFileSync(`${inside}.bg_1.png`, DOT_PNG);
    symlinkSync(outside, scratch.path('notes/link.png'));
    const pages = [
      `attach" filename="bg_1.png`,
      ...[outside, '../private.png', 'link.png'].map((path) => `absolute" filename="${path}`),
    ];
    writeFileSync(
      inside,
      notebookXml(pages.map((each) => pageXml('', `<background type="pixmap" domain="${each}"/>`)).join(''), ''),
    );
    const [kept, followed] = await Promise.all(
      [[], ['--follow-paths']].map(async (more) =>
        JSON.parse((await scratch.tactus(['inspect', inside, '--json', ...more])).stdout),
      ),
    );
    expect(kept.report).toEqual(
      [2, 3, 4].map((page) => ({
        level: 'warning',
        where: `page ${page}`,
        message: expect.stringContaining('--follow-paths'),
      })),
    );
    expect(followed).toMatchObject({ kind: 'notebook', format: 'xoj', counts: { pages: 4 }, report: [] });
  });

  it('never writes over a cut-off file [XOJ-8]', async ({ scratch }) => {
    const [path, cut] = [scratch.path('cut.xopp'), notebookXml(pageXml() + pageXml()).slice(0, -30)];
    writeFileSync(path, cut);
    const { status, stderr } = await scratch.tactus(['convert', path, path]);
    expect([status, readFileSync(path, 'utf8')]).toEqual([1, cut]);
    expect(stderr).toMatch(/ends too early[^]*not written over/);
  });
});
