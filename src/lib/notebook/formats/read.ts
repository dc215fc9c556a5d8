import { createRecord } from '../../base/record-kinds';
import { excerpt, Problem, text } from '../../base/text';
import type { Finding } from '../../base/validate';
import type { DocumentData, Loading } from '../../files/document';
import { baseName, type Source } from '../../files/source';
import { notebookFile } from '../document-kind';
import {
  A4,
  layerRecord,
  MAX_LENGTH,
  NOTEBOOK_ID,
  notebookRecord,
  type NotebookRecord,
  type Page,
  type PageObject,
  pageRecord,
} from '../records';
import { transformed } from '../transform';
import { type Attachment, pictureIdOf } from './attachments';
import { PAPER_NAMES } from './colors';
import { openContainer } from './container';
import { Findings } from '../../files/findings';
import { fitting, type Kept, keptOf, OURS, parseOurs } from './kept';
import { type Element, scan } from './markup';
import { readNumber } from './numbers';
import { readPictured, readText } from './read-objects';
import { readStrokes } from './read-strokes';
import { leftOf, oursIn, Reading, take } from './reading';
import { turnedSize, turning } from './turns';

const NEWEST_VERSION = 5;
/** From this version on, `ts` counts milliseconds. */
const MS_VERSION = 4;
const ROOTS = ['xournal', 'MrWriter'];
const RULINGS = Object.keys(pageRecord.fields.ruling.options) as Page['ruling'][];
const OBJECTS = new Set(['stroke', 'text', 'link', 'image', 'teximage', 'timestamp']);

type Unknowns = NonNullable<Kept['elements']>[number][];

/** Files that lost a tag have objects or layers outside their place. Each run of them gets a holder. */
function housed(children: readonly Element[], holder: string, belongs: (name: string) => boolean): Element[] {
  let open: Element | undefined;
  return children.flatMap((child) => {
    if (!belongs(child.name)) return ((open = undefined), child);
    if (open) return (open.children.push(child), []);
    return (open = { name: holder, attributes: new Map(), children: [child], text: '', start: child.start, end: 0 });
  });
}

class NotebookReading extends Reading {
  readonly #pages: Page[] = [];
  #pdf: Partial<NotebookRecord> | undefined;
  #objects = 0;

  async read(): Promise<void> {
    const { top, faults } = scan(this.container.xml);
    const root = top.children.find(({ name }) => ROOTS.includes(name)) ?? top;
    const [ours, elements, declared] = [parseOurs(take(root, OURS)), [] as Unknowns, new Set<string>()];
    this.#readVersion(root);
    this.#checkText(top);
    let [title, preview]: [string?, Kept['preview']?] = [];
    const parts = top.children.flatMap((child) => (ROOTS.includes(child.name) ? child.children : child));
    for (const part of housed(
      parts,
      'page',
      (name) => name === 'layer' || name === 'background' || OBJECTS.has(name),
    )) {
      const path = part.name === 'audio' && take(part, 'fn');
      const objects = this.#objects;
      if (part.name === 'page') await this.#readPage(part);
      else if (part.name === 'title') title = /^\s*(Xournal|MrWriter)/.test(part.text) ? undefined : part.text;
      else if (part.name === 'preview') preview = part.end ? [0, part.text.trim()] : undefined;
      else if (path) this.recording(path, declared.add(path) && take(part, OURS));
      else elements.push(...this.unknown(part, this.#pages.length));
      if (preview && part.name === 'page' && this.#pages.length === 1) preview = [this.#objects - objects, preview[1]];
      this.where = 'file';
    }
    const count = this.#pages.length;
    if (count === 0)
      throw new Problem(
        root.end
          ? text('The notebook has no pages.', 'Das Notizbuch hat keine Seiten.')
          : text(
              'It is cut off or damaged before its first page.',
              'Sie ist schon vor der ersten Seite abgeschnitten oder beschädigt.',
            ),
      );
    this.#tellFaults(faults);
    if (root !== top) this.#checkText(root);
    if (root !== top && !root.end)
      this.lost(
        text(
          `It ends too early. Any pages after page ${count} are lost.`,
          `Sie endet zu früh. Alle Seiten nach Seite ${count} sind verloren.`,
        ),
      );
    for (const name of Array.isArray(ours.recordings) ? ours.recordings : [])
      if (typeof name === 'string') this.recording(name);
    await this.addRecordings(declared);
    const notebook = createRecord(notebookRecord, NOTEBOOK_ID, { ...this.#pdf, ...fitting(notebookRecord, ours) });
    this.add({ ...notebook, ...this.kept(root, elements, { title, preview }) });
  }

  #readVersion(root: Element): void {
    this.version = readNumber(take(root, 'fileversion')) || (this.container.version ?? 1);
    for (const name of ['version', 'creator']) take(root, name);
    if (this.version > NEWEST_VERSION)
      this.findings.note(
        this.where,
        text(
          `Its version ${this.version} is newer than ${NEWEST_VERSION}. What is unknown is kept, but may not show.`,
          `Ihre Version ${this.version} ist neuer als ${NEWEST_VERSION}. Unbekanntes bleibt erhalten, erscheint aber vielleicht nicht.`,
        ),
      );
  }

  #tellFaults(faults: readonly number[]): void {
    const { xml } = this.container;
    let [line, counted] = [1, 0];
    for (const fault of faults) {
      for (; counted < fault; counted++) if (xml[counted] === '\n') line++;
      const shown = excerpt(xml.slice(fault, fault + 50).split('\n')[0]!);
      const message = text(`Damaged markup was skipped: ${shown}`, `Beschädigtes wurde übersprungen: ${shown}`);
      this.findings.lost(`line ${line}`, message);
    }
  }

  /** For an element that holds only others. */
  #checkText(element: Element): void {
    // The format's own description shows a stray N after a stroke.
    const shown = excerpt(/^[\sN]*$/.test(element.text) ? '' : element.text.trim());
    if (shown) this.lost(text(`Stray text was skipped: ${shown}`, `Verirrter Text wurde übersprungen: ${shown}`));
  }

  #checkEnd({ name, end }: Element): void {
    if (!end)
      this.lost(
        text(
          `A <${name}> is not complete. The rest of it is lost.`,
          `Ein <${name}> ist unvollständig. Der Rest davon ist verloren.`,
        ),
      );
  }

  async #readPage(element: Element): Promise<void> {
    const order = this.#pages.length + 1;
    this.where = `page ${order}`;
    const side = (name: 'width' | 'height'): number => this.number(element, name, A4[name], [1, MAX_LENGTH]);
    const size = { width: side('width'), height: side('height') };
    const background = element.children.find(({ name }) => name === 'background');
    const [values, more] = background ? await this.#readBackground(background) : [];
    const flat = createRecord(pageRecord, `p${order}`, { order, ...values, ...oursIn(element, pageRecord), ...size });
    const elements: Unknowns = [];
    let layers = 0;
    for (const child of housed(element.children, 'layer', (name) => OBJECTS.has(name)))
      if (child.name === 'layer') await this.#readLayer(child, flat, ++layers);
      else if (child !== background) elements.push(...this.unknown(child, layers));
    for (const child of background?.children ?? []) elements.push(...this.unknown(child));
    this.#checkText(element);
    this.#checkEnd(element);
    const page = { ...flat, ...turnedSize(flat, flat.turns), ...this.kept(element, elements, more) };
    this.#pages.push(page);
    this.add(page);
  }

  async #readBackground(element: Element): Promise<[Partial<Page>, Kept]> {
    const type = this.choice(element, 'type', ['solid', 'pixmap', 'pdf']);
    let values: Partial<Page> = {
      backgroundName: this.words(take(element, 'name')),
      color: this.color(element, PAPER_NAMES, pageRecord.fields.color.default),
      ruling: this.choice(element, 'style', RULINGS),
      config: this.words(take(element, 'config')),
    };
    if (type === 'solid') return [values, { background: leftOf(element) }];
    const [domain, filename = ''] = [take(element, 'domain'), take(element, 'filename')];
    const isAttached = domain === 'attach';
    const isInside = isAttached && this.container.entry !== undefined;
    const path = this.words(isAttached && !isInside ? `${baseName(this.source.name)}.${filename}` : filename);
    const fetch = async (wanted: 'pdf' | 'picture'): Promise<Attachment | undefined> => {
      const found = await this.find(path, wanted, isInside);
      if (found) await this.keepPicture(found);
      return found;
    };
    let linked: string | undefined;
    if (type === 'pdf') {
      values = { ...values, background: 'pdf', pdfPage: Math.round(this.number(element, 'pageno', 1, [1, 1e6])) };
      if (filename) this.#pdf ??= { pdf: (await fetch('pdf'))?.blob, pdfPath: path, isPdfAttached: isAttached };
    } else if (domain === 'clone') {
      const model = this.#pages[readNumber(filename)];
      if (model?.background === 'picture') {
        values = { ...values, background: 'picture', picture: model.picture, picturePath: model.picturePath };
        linked = keptOf(model).linked;
      } else this.unreadable(element, 'filename', filename, 'plain');
    } else {
      const found = await fetch('picture');
      values = { ...values, background: 'picture', picture: found && pictureIdOf(found), picturePath: path };
      if (!isAttached) linked = values.picture;
    }
    return [values, { background: leftOf(element), linked }];
  }

  /** `page` is as the file has it, before its turns. */
  async #readLayer(element: Element, page: Page, place: number): Promise<void> {
    const [id, elements] = [`${page.id} ${place}`, [] as Unknowns];
    let [order, stamp]: [number, Element?] = [0];
    for (const child of element.children) {
      const { name } = child;
      if (name === 'timestamp') stamp = child;
      else if (!OBJECTS.has(name)) elements.push(...this.unknown(child, order));
      else {
        const sound = this.#soundOf(child) ?? (stamp && this.#soundOf(stamp));
        stamp = undefined;
        const objects: PageObject[] =
          name === 'stroke'
            ? readStrokes(this, child)
            : name === 'text' || name === 'link'
              ? readText(this, child)
              : await readPictured(this, child);
        const inner = child.children.filter((each) => each.name !== 'time' && each.name !== 'attachment');
        const kept = this.kept(
          child,
          inner.flatMap((each) => this.unknown(each)),
        );
        for (const object of objects) {
          Object.assign(object, { id: `o${++this.#objects}`, layer: id, order: ++order }, sound, kept);
          this.add(page.turns ? transformed(object, turning(page, page.turns)) : object);
        }
        this.#checkEnd(child);
      }
    }
    this.#checkText(element);
    this.#checkEnd(element);
    const given = { name: this.words(take(element, 'name')), ...oursIn(element, layerRecord) };
    this.add({
      ...createRecord(layerRecord, id, { ...given, page: page.id, order: place }),
      ...this.kept(element, elements),
    });
  }

  #soundOf(element: Element): Pick<PageObject, 'recording' | 'recordedAt'> | undefined {
    const [path, time] = [take(element, 'fn') || take(element, `${OURS}-fn`), take(element, 'ts')];
    if (!path) return undefined;
    const recordedAt = readNumber(time) * (this.version < MS_VERSION ? 1000 : 1);
    return { recording: this.recording(path), recordedAt: recordedAt > 0 && recordedAt < Infinity ? recordedAt : 0 };
  }
}

/** Reads `.xoj` and `.xopp` alike. A faulty file gives all that can be read, and `report` is told what was lost. */
export async function readNotebook(
  source: Source,
  report: Finding[],
  loading: Required<Loading>,
): Promise<DocumentData> {
  const findings = new Findings(report);
  const reading = new NotebookReading(source, await openContainer(source, findings), findings, loading);
  await reading.read();
  return notebookFile('', reading.records);
}
