import { newId } from '../../../base/records';
import { excerpt, explain, joinTexts, Problem, text, verbatim } from '../../../base/text';
import { checkSize } from '../../../files/limits';
import { webUrlOf } from '../../../protocols/bridge-wire';
import { reshaped } from '../../edits';
import { detectPicture, PDF, pictureRecordsOf } from '../../../canvas/picture-files';
import type { PictureRecord } from '../../../canvas/picture-record';
import type { Item, PageRecord } from '../../records';
import { Argument } from '../arguments';
import { finishFirst } from '../background';
import { filesOf } from '../files/files';
import { blobsOf } from '../images/blobs';
import { callbackOf } from '../options/makers';
import type { Cause, Pad } from '../pad';
import { putAnchored } from '../placing';
import { dateOf } from '../utilities/commands';
import { decoded, pathOf, resolved } from './addresses';
import { isPage, MAX_PAGE_BYTES, pageRecordFrom, pagesOf, parseSource, sourceKey } from './pages';
import type { Parsed } from './parse';
import { bytesOfBinary, type Errand, type Fetched, textOf, webOf } from './web';

const MAX_IMAGES = 100;
const MAX_IMAGE_BYTES = 64 << 20;
/** Those of a page's images that wait to be allowed, besides its own. */
const MAX_ORIGINS = 8;

const notAPage = (type: string): Problem =>
  new Problem(
    text(
      `It is of the type ${excerpt(type)}, which is no page.`,
      `Sie ist vom Typ ${excerpt(type)}, also keine Seite.`,
    ),
  );

export interface Visit {
  /** The origin that the user has typed or clicked. */
  readonly chosen?: string | undefined;
  /** Runs once its text shows. */
  onShown?(): void;
  /** Runs inside `act`, if there is no page to show. */
  onFailure?(): void;
}

/** The loads that are under way, by item. */
export const loadsOf = (): Map<string, Load> => new Map();

/** One loading of a page into an item: first its text, then its images. */
export class Load {
  readonly #controller = new AbortController();
  readonly #errand: Errand;
  readonly #cause: Cause;
  /** By the key of each image's source. */
  readonly #pictures = new Map<string, PictureRecord>();
  #imageBytes = 0;
  /** The record that it has last shown. */
  #shown: PageRecord | undefined;

  /** It takes the place of any that the item has. */
  constructor(
    private readonly pad: Pad,
    private readonly id: string,
    readonly url: string,
    { isStored, merge = newId() }: Cause,
    private readonly visit: Visit = {},
  ) {
    this.#cause = { isStored, merge, isTrusted: false };
    this.#errand = { chosen: visit.chosen, signal: this.#controller.signal };
    pad.part(loadsOf).get(id)?.stop();
    pad.part(loadsOf).set(id, this);
    const work = this.#run().catch((error: unknown) => this.#fail(error));
    if (!webUrlOf(url)) finishFirst(pad, work);
  }

  stop(): void {
    this.#controller.abort();
    if (this.pad.part(loadsOf).get(this.id) === this) this.pad.part(loadsOf).delete(this.id);
  }

  /** Undefined once it is no longer wanted. */
  get #item(): Item | undefined {
    const item = this.#controller.signal.aborted || this.pad.isClosed ? undefined : this.pad.items.get(this.id);
    return isPage(item) && item.shape.url === this.url ? item : undefined;
  }

  async #run(): Promise<void> {
    const { pad } = this;
    const fetched = await this.#get(this.url, { ...this.#errand, onPiece: () => this.#fire('update') });
    const given = fetched.type.split(';')[0]!.trim().toLowerCase() || 'text/html';
    const isPicture = given.startsWith('image/');
    if (!isPicture && !/^text\/|html|json|xml/.test(given)) throw notAPage(given);
    if (isPicture) await this.#keepImage('picture', fetched);
    else checkSize(fetched.bytes.length, MAX_PAGE_BYTES);
    const [source, mediaType] = isPicture ? ['<img src="picture">', 'text/html'] : [textOf(fetched), given];
    const parsed = await parseSource(source, mediaType);
    if (!this.#item) return;
    const blob = pad.part(blobsOf).add(new TextEncoder().encode(source));
    const show = (): Promise<void> => this.#show({ ...fetched, mediaType, blob }, parsed);
    await show();
    if (this.#item) this.visit.onShown?.();
    const images = (isPicture ? [] : parsed.images.slice(0, MAX_IMAGES)).map((image) => {
      const address = resolved(image, fetched.url);
      const origin = webUrlOf(address)?.origin;
      return { image, address, waitsFor: origin && !pad.part(webOf).allows(origin, this.#errand) ? origin : '' };
    });
    const bring = async (origin: string): Promise<void> => {
      const before = this.#pictures.size;
      const wanted = images.filter(({ waitsFor }) => waitsFor === origin);
      // An image that fails leaves its words.
      await Promise.allSettled(
        wanted.map(async ({ image, address }) => this.#keepImage(image, await this.#getImage(address))),
      );
      if (this.#pictures.size > before) await show();
    };
    await bring('');
    this.#fire('done');
    const origins = [...new Set(images.flatMap(({ waitsFor }) => waitsFor || []))].slice(0, MAX_ORIGINS);
    void Promise.allSettled(origins.map(bring)).then(() => this.stop());
  }

  async #get(address: string, errand: Errand): Promise<Fetched> {
    if (/^https?:/i.test(address)) return this.pad.part(webOf).fetch(address, errand);
    const { bytes, record } = this.pad.part(filesOf).read(new Argument(verbatim('-url'), pathOf(address)));
    const type = detectPicture(bytes) ?? (/\.(txt|md|csv|json)$/i.test(record.name) ? 'text/plain' : 'text/html');
    return {
      url: address,
      bytes,
      type: /\.x?html?$/i.test(record.name) ? 'text/html' : type,
      modified: dateOf(new Date(record.modified)),
    };
  }

  async #getImage(address: string): Promise<Pick<Fetched, 'bytes' | 'type'> & { readonly url?: string }> {
    checkSize(this.#imageBytes, MAX_IMAGE_BYTES);
    const [head, type = '', isBase64] = /^data:([^,;]*)[^,]*?(;base64)?,/i.exec(address.slice(0, 200)) ?? [];
    if (head) {
      const data = decoded(address.slice(head.length));
      return { type, bytes: isBase64 ? bytesOfBinary(atob(data)) : new TextEncoder().encode(data) };
    }
    const count = ({ length }: Uint8Array): void => checkSize((this.#imageBytes += length), MAX_IMAGE_BYTES);
    return this.#get(address, { ...this.#errand, onPiece: count });
  }

  async #keepImage(
    image: string,
    { bytes, type, url = '' }: Pick<Fetched, 'bytes' | 'type'> & { readonly url?: string },
  ): Promise<void> {
    if (detectPicture(bytes) === PDF) throw notAPage(PDF);
    const file = await this.pad.host.media.readPicture(bytes, type.split(';')[0]!);
    if (!this.#item) return;
    this.pad.part(blobsOf).add(file.bytes, file.blob);
    this.#pictures.set(sourceKey(image), { ...pictureRecordsOf(file)[0]!, name: url });
    this.#fire('update');
  }

  async #show(content: Pick<PageRecord, 'blob' | 'url' | 'mediaType' | 'modified'>, parsed: Parsed): Promise<void> {
    const { pad } = this;
    const [pages, pictures] = [pad.part(pagesOf), new Map(this.#pictures)];
    const record = pageRecordFrom({
      ...content,
      sources: [...pictures.keys()],
      pictures: Array.from(pictures.values(), ({ id }) => id),
    });
    const page = this.#item && (await pages.prepare(record, this.#item, { parsed, pictures: [...pictures.values()] }));
    const item = this.#item;
    if (!page || !item || pictures.size < (this.#shown?.pictures.length ?? 0)) return;
    pad.act(this.#cause, () => {
      const added = [record, ...pictures.values()].filter(({ id }) => !pad.board.get(id));
      pad.apply({ put: added, removed: [] });
      putAnchored(pad, { ...reshaped(item, { page: record.id }), name: item.name || excerpt(parsed.title, 200) });
    });
    this.#shown = record;
    await pages.link(this.id, record, page, this.#cause);
  }

  /** Says whether a script has run. */
  #fire(on: 'update' | 'done' | 'error', error?: string): boolean {
    const [{ pad }, item] = [this, this.#item];
    const script = item && callbackOf(item, on);
    if (!script) return false;
    const number = pad.items.numberOf(item);
    const occasion = {
      name: `-${on}script ${number}`,
      event: { item: number, pad: pad.name, error },
      macros: { O: number, P: `.${pad.name}` },
    };
    return pad.attempt(this.#cause, () => pad.scripts.fire(script, occasion)) !== undefined;
  }

  #fail(error: unknown): void {
    const message = joinTexts([excerpt(this.url, 80), explain(error)], ': ');
    if (this.#item) {
      if (!this.#fire('error', message.en)) this.pad.fail(message);
      if (!this.#shown) this.pad.attempt(this.#cause, () => this.visit.onFailure?.());
    }
    this.stop();
  }
}
