import { createRecord } from '../../../base/record-kinds';
import { finishInSlices, nextTask } from '../../../base/slices';
import { excerpt } from '../../../base/text';
import { MAX_STRING_LENGTH } from '../../../base/validate';
import { blobId } from '../../../files/blob-id';
import { checkSize } from '../../../files/limits';
import { shapeOf } from '../../drawing';
import { reshaped } from '../../edits';
import type { PictureRecord } from '../../../canvas/picture-record';
import { type Item, pageRecord, type PageRecord } from '../../records';
import { anchorShape, pageShape, READ_PAGES } from '../../shapes/page';
import { finishFirst } from '../background';
import { blankItem } from '../creating';
import { blobsOf } from '../images/blobs';
import { pictureOf } from '../images/image-data';
import type { Cause, Pad } from '../pad';
import { resolved } from './addresses';
import type { ReadPage } from './layout';
import type { Link, Parsed } from './parse';

export const MAX_PAGE_BYTES = 4 << 20;
const MAX_NAME = 200;
const ANCHORS_PER_TASK = 40;

type Content = Pick<PageRecord, 'blob' | 'url' | 'mediaType' | 'modified' | 'sources' | 'pictures'>;

/** Of a page that has just come, and is not yet on the board. */
interface Fresh {
  readonly parsed: Parsed;
  readonly pictures: readonly PictureRecord[];
}

export const isPage = (item: Item | undefined): item is Item => item?.shape.kind === pageShape.kind;
export const isAnchor = (item: Item | undefined): item is Item => item?.shape.kind === anchorShape.kind;
export const anchorsOf = (pad: Pad, page: Item): Item[] => pad.items.membersOf(page).filter(isAnchor);

export function recordOf({ board }: Pad, id: unknown): PageRecord | undefined {
  const record = board.get(String(id));
  return record?.type === pageRecord.kind ? (record as PageRecord) : undefined;
}

/** Its id stands for all that it shows. */
export function pageRecordFrom(content: Content): PageRecord {
  const { blob, url, mediaType, modified, sources, pictures } = content;
  const key = new TextEncoder().encode(JSON.stringify([blob, url, mediaType, modified, sources, pictures]));
  return createRecord(pageRecord, `page ${blobId(key).slice(-32)}`, {
    blob,
    url,
    mediaType,
    modified,
    sources,
    pictures,
  });
}

/** An image's source may be all of its data, so a record keeps a short stand-in. */
export const sourceKey = (source: string): string =>
  source.length <= 200
    ? source
    : `${source.length} ${source.slice(0, 100)}${source.slice(source.length / 2).slice(0, 50)}${source.slice(-50)}`;

const escapedText = (words: string): string => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** The parser loads with the first page. */
export async function parseSource(source: string, mediaType: string): Promise<Parsed> {
  const { parse } = await import('./layout');
  return finishInSlices(parse(/html/.test(mediaType) ? source : `<pre>\n${escapedText(source)}</pre>`));
}

/** Reads the pages that are kept with a board, so that their items can draw them. */
export class Pages {
  readonly read = new Map<string, ReadPage>();
  readonly #reading = new Map<string, Promise<ReadPage | undefined>>();
  readonly #broken = new Set<string>();

  constructor(private readonly pad: Pad) {
    pad.onClose(() => {
      const others = pad.host.pads.filter((other) => other !== pad).map((other) => other.part(pagesOf));
      for (const id of this.read.keys()) if (!others.some(({ read }) => read.has(id))) READ_PAGES.delete(id);
    });
  }

  /** Draws an item's page once that has been read. */
  show(item: Item): void {
    const { pad } = this;
    const record = recordOf(pad, item.shape.page);
    const redraw = (): void => {
      const present = pad.isClosed ? undefined : pad.board.item(item.id);
      if (present) pad.board.drawing.redraw([item.id, ...anchorsOf(pad, present).map(({ id }) => id)]);
    };
    if (!record || this.read.has(record.id) || this.#broken.has(record.id)) return;
    const fail = (error: unknown): void => {
      this.#broken.add(record.id);
      throw error;
    };
    finishFirst(pad, this.prepare(record, item).then(redraw, fail));
  }

  /** Reads a page and lays it out for an item, in slices. */
  async prepare(record: PageRecord, item: Item, fresh?: Fresh): Promise<ReadPage | undefined> {
    if (!this.#reading.has(record.id)) this.#reading.set(record.id, this.#read(record, fresh));
    const page = await this.#reading.get(record.id);
    if (!page || this.pad.isClosed) return undefined;
    await finishInSlices(page.work(shapeOf(item)!.values, this.pad.board.drawing.measure));
    READ_PAGES.set(record.id, page);
    this.read.set(record.id, page);
    return page;
  }

  /** Gives an item an anchor for each link, a few in each task. Those that it has keep their ids, states and bindings. */
  async link(id: string, record: PageRecord, { parsed: { links } }: ReadPage, cause: Cause): Promise<void> {
    const { pad } = this;
    const type = pad.vocabulary.typeOf({ shape: { kind: anchorShape.kind } });
    for (let first = 0; first <= links.length; first += ANCHORS_PER_TASK) {
      if (first > 0) await nextTask();
      const page = pad.isClosed ? undefined : pad.items.get(id);
      if (page?.shape.page !== record.id) return;
      const had = new Map(anchorsOf(pad, page).map((anchor) => [Number(anchor.shape.link), anchor]));
      const anchorOf = ({ href, name, words, image, isMap = false }: Link, link: number): Item => {
        const url = resolved(href, record.url).slice(0, MAX_STRING_LENGTH);
        const picture = record.pictures[record.sources.indexOf(sourceKey(image ?? ''))] ?? '';
        const anchor = had.get(link) ?? { ...blankItem(pad, type), parent: id, maxSize: 0 };
        const isVisited = anchor.shape.url === url && anchor.shape.state === 'visited';
        const state = image && !picture ? 'notloaded' : isVisited ? 'visited' : 'unvisited';
        const title = excerpt(words.replaceAll(/\s+/g, ' ').trim() || url, MAX_NAME);
        return {
          ...reshaped(anchor, { link, url, anchorName: excerpt(name, MAX_NAME), picture, isMap, state }),
          name: title,
        };
      };
      pad.act(cause, () => {
        pad.items.remove([...had].flatMap(([link, anchor]) => (link < links.length ? [] : anchor)));
        pad.items.putAll(links.slice(first, first + ANCHORS_PER_TASK).map((link, at) => anchorOf(link, first + at)));
      });
    }
  }

  async #read(record: PageRecord, fresh: Fresh | undefined): Promise<ReadPage | undefined> {
    const [{ ReadPage }, bytes] = await Promise.all([import('./layout'), this.pad.part(blobsOf).read(record.blob)]);
    if (!bytes) return void this.#reading.delete(record.id);
    checkSize(bytes.length, MAX_PAGE_BYTES);
    const source = new TextDecoder().decode(bytes);
    const document = fresh?.parsed ?? (await parseSource(source, record.mediaType));
    const known = new Map(
      record.sources.map((key, at) => [key, fresh?.pictures[at] ?? pictureOf(this.pad, record.pictures[at])]),
    );
    const pictures = document.images.flatMap((image) => {
      const picture = known.get(sourceKey(image));
      return picture && picture.width * picture.height > 0 ? [[image, picture] as const] : [];
    });
    return new ReadPage(source, document, new Map(pictures));
  }
}

export const pagesOf = (pad: Pad): Pages => new Pages(pad);
