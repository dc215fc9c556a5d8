import type { Text } from '../../base/text';
import { invert } from '../../canvas/geometry';
import type { DocumentFile, Writing } from '../../files/document';
import { joinBytes } from '../../files/source';
import { ZipWriter } from '../../files/zip-stream';
import { Contents } from '../contents';
import {
  isPageObject,
  type Layer,
  layerRecord,
  notebookRecord,
  type Page,
  pageRecord,
  type Recording,
  recordingRecord,
} from '../records';
import { transformed } from '../transform';
import { toBase64 } from '../../files/base64';
import { PAPER_NAMES } from './colors';
import { CONTENT, MEDIA_TYPE, MIMETYPE, VERSION } from './container';
import { keptOf } from './kept';
import { listLosses } from './losses';
import { type Attributes, escapeText, tag } from './markup';
import { type Dialect, Output, withKept } from './output';
import { SideFiles } from './side-files';
import { turnedSize, turning } from './turns';
import { pixelsFor, writeObject } from './write-objects';

const OLD_RULINGS = ['plain', 'lined', 'ruled', 'graph'];
const PAGE_FIELDS = ['width', 'height', 'background', 'backgroundName', 'picturePath'];
const BACKGROUND_FIELDS = { solid: ['color', 'ruling', 'config', 'pdfPage'], pixmap: ['pdfPage'], pdf: ['pdfPage'] };
const encode = (words: string): Uint8Array => new TextEncoder().encode(words);

type Background = Attributes & { readonly type: keyof typeof BACKGROUND_FIELDS };

class NotebookOutput extends Output {
  readonly sideFiles = new SideFiles(this);
  readonly #contents = new Contents(this.file.records);
  /** Each page's background file, for the first page that has it. */
  readonly #files = new Map<Page, Attributes>();
  /** The first page with each picture, from 0. */
  readonly #firsts = new Map<string, number>();
  #hasNamedPdf = false;
  version = 4;
  thumbnail: Uint8Array | undefined;

  async xml(): Promise<string> {
    const { notebook, pages } = this.#contents;
    const recordings = this.file.records.filter(({ type }) => type === recordingRecord.kind) as Recording[];
    // What is attached decides the container, and that decides how the rest is named.
    await this.#attachBackgrounds();
    for (const recording of this.isOld ? recordings : []) this.lose('recording', recording);
    const audio = await this.sideFiles.addRecordings(this.isOld ? [] : recordings);
    const written: [number, string][] = [];
    for (const [at, page] of pages.value.entries()) written.push([at + 1, await this.#page(page, at)]);

    const { title } = keptOf(notebook);
    const preview = this.isOld ? undefined : await this.#preview();
    const used = new Set(this.file.records.filter(isPageObject).map(({ recording }) => this.sounds.get(recording)?.fn));
    const unused = audio.names.filter((name) => !used.has(name));
    const root = this.attributes(
      notebookRecord,
      notebook,
      this.isOld ? { version: '0.4.8' } : { creator: 'Tactus', fileversion: this.version },
      ['pdfPath', 'isPdfAttached'],
      unused.length > 0 ? { recordings: unused } : {},
    );
    const lines = [
      tag('title', {}, escapeText(typeof title === 'string' ? title : `Xournal${this.isOld ? '' : '++'} document`)),
      ...(preview === undefined ? [] : [tag('preview', {}, escapeText(preview))]),
      ...audio.lines,
      this.among(notebook, written),
    ];
    return `<?xml version="1.0" standalone="no"?>\n${this.holder('xournal', root, lines.join('\n'))}\n`;
  }

  /** In base64. Where none can be drawn, the file's own serves for as long as it seems to fit. */
  async #preview(): Promise<string | undefined> {
    const contents = this.#contents;
    // The notebook is saved whatever becomes of its preview.
    if (this.writing.draw)
      this.thumbnail = await import('./preview')
        .then(({ previewOf }) => previewOf(this, contents))
        .catch(() => undefined);
    if (this.thumbnail) return toBase64(this.thumbnail);
    const { preview } = keptOf(contents.notebook);
    const isCurrent = Array.isArray(preview) && preview[0] === contents.countOn(contents.pages.value[0]?.id ?? '');
    return isCurrent ? String(preview[1]) : undefined;
  }

  async #attachBackgrounds(): Promise<void> {
    const { notebook, pages } = this.#contents;
    const { sideFiles } = this;
    const [firstPdf, pdf] = [pages.value.find(({ background }) => background === 'pdf'), this.bytesOf(notebook.pdf)];
    if (firstPdf && pdf && (notebook.isPdfAttached || !(await sideFiles.leadsTo(notebook.pdfPath, pdf))))
      this.#files.set(firstPdf, sideFiles.attach('bg.pdf', pdf));
    let attached = 0;
    for (const [at, page] of pages.value.entries()) {
      const [bytes, key] = [this.bytesOf(page.picture), page.picture || page.picturePath];
      if (page.background !== 'picture' || !key || this.#firsts.has(key)) continue;
      if (bytes || page.picturePath) this.#firsts.set(key, at);
      if (!bytes || (keptOf(page).linked === page.picture && (await sideFiles.leadsTo(page.picturePath, bytes))))
        continue;
      const png = await this.pngOf(page.picture, pixelsFor(Math.max(page.width, page.height)));
      this.lose('noPng', !png);
      this.#files.set(page, sideFiles.attach(`bg_${++attached}.png`, png ?? bytes));
    }
  }

  #background(page: Page, at: number): Background {
    const { pdf, pdfPath, isPdfAttached } = this.#contents.notebook;
    const { sideFiles } = this;
    const isZip = sideFiles.entries.size > 0;
    if (page.background === 'pdf' && (pdfPath || this.bytesOf(pdf))) {
      const file = this.#hasNamedPdf
        ? {}
        : (this.#files.get(page) ?? sideFiles.refer(pdfPath, isPdfAttached && !isZip));
      this.#hasNamedPdf = true;
      return { type: 'pdf', ...file, pageno: page.pdfPage };
    }
    const first = page.background === 'picture' ? this.#firsts.get(page.picture || page.picturePath) : undefined;
    if (first !== undefined && first < at) return { type: 'pixmap', domain: 'clone', filename: first };
    if (first === at)
      return {
        type: 'pixmap',
        ...(this.#files.get(page) ?? sideFiles.refer(page.picturePath, !page.picture && !isZip)),
      };
    this.lose('noBackground', page.background !== 'paper');
    const ruling = OLD_RULINGS.includes(page.ruling) ? page.ruling : (this.added('ruling', page.ruling) ?? 'plain');
    const isUnknown = page.ruling === 'plain' && keptOf(page).background?.style !== undefined;
    return {
      type: 'solid',
      color: this.color(page.color, PAPER_NAMES),
      style: isUnknown && !this.isOld ? undefined : ruling,
      config: this.added('config', page.config || undefined),
    };
  }

  /** A turned page is written turned back, since its background cannot turn and its ink must stay on that. */
  async #page(page: Page, at: number): Promise<string> {
    const background = this.#background(page, at);
    const name = this.added('name', page.backgroundName || undefined);
    const size = turnedSize(page, page.turns);
    this.lose(this.isOld ? 'turnedBack' : 'shownTurnedBack', page.turns);
    const parts: [number, string][] = [
      [-Infinity, tag('background', withKept({ ...background, name }, keptOf(page).background))],
    ];
    for (const [place, layer] of this.#contents.layersOf(page.id).entries())
      parts.push([place + 1, await this.#layer(layer, page)]);
    if (parts.length === 1) parts.push([1, tag('layer', {})]);
    const own = { width: this.number(size.width), height: this.number(size.height) };
    const said = [...PAGE_FIELDS, ...BACKGROUND_FIELDS[background.type]];
    return this.holder('page', this.attributes(pageRecord, page, own, said), this.among(page, parts));
  }

  async #layer(layer: Layer, page: Page): Promise<string> {
    const back = invert(turning(turnedSize(page, page.turns), page.turns));
    const objects: [number, string][] = [];
    for (const object of this.#contents.objectsOf(layer.id)) {
      const xml = await writeObject(this, page.turns ? transformed(object, back) : object);
      if (xml) objects.push([object.order, xml]);
      if (object.type === 'text' && (object.url || object.wrap || object.justify || object.align !== 'left'))
        this.version = 5;
    }
    const attributes = this.attributes(layerRecord, layer, { name: this.added('name', layer.name || undefined) }, [
      'name',
    ]);
    return this.holder('layer', attributes, this.among(layer, objects));
  }
}

async function gzip(xml: string): Promise<Uint8Array> {
  const packed = new Blob([xml]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

function zip(xml: string, { version, sideFiles, thumbnail }: NotebookOutput): Uint8Array {
  const pieces: Uint8Array[] = [];
  const archive = new ZipWriter((piece) => pieces.push(piece));
  // With the line break of real files, since Xournal++ refuses the bare type.
  archive.add(MIMETYPE, encode(`${MEDIA_TYPE}\n`));
  archive.add(VERSION, encode(`current=${version}\nmin=4\n`));
  archive.add(CONTENT, encode(xml), true);
  if (thumbnail) archive.add('thumbnails/thumbnail.png', thumbnail);
  for (const [path, bytes] of sideFiles.entries) archive.add(path, bytes);
  archive.end();
  return joinBytes(pieces);
}

/** As gzip, unless it has attachments and no folder for them. */
export async function writeNotebook(
  dialect: Dialect,
  file: DocumentFile,
  warn: (warning: Text) => void,
  writing: Writing,
): Promise<Uint8Array> {
  const output = new NotebookOutput(dialect, file, writing);
  const xml = await output.xml();
  for (const loss of listLosses(output.losses)) warn(loss);
  return output.sideFiles.entries.size > 0 ? zip(xml, output) : gzip(xml);
}
