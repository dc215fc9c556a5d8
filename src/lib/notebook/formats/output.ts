import colorNames from 'color-name';
import type { AnyValues, Kind } from '../../base/fields';
import { type DocRecord, isObject } from '../../base/records';
import { failureOf } from '../../base/text';
import { hexOf } from '../../canvas/colors';
import type { DocumentFile, Writing } from '../../files/document';
import type { Palette } from './colors';
import { keptOf, OURS, oursOf } from './kept';
import type { Loss } from './losses';
import { type Attributes, isName, isWellFormed, tag } from './markup';
import { pictureTypeOf, PNG } from './media-types';
import { hundredths, precise } from './numbers';

export type Dialect = 'xopp' | 'xoj' | 'timed';

/** The kept attributes, but for those that `own` gives a value. */
export function withKept(own: Attributes, kept: unknown): Attributes {
  if (!isObject(kept)) return own;
  const isFree = (name: string): boolean => !Object.hasOwn(own, name) || own[name] === undefined;
  const rest = Object.entries(kept).filter(
    ([name, value]) => typeof value === 'string' && isName(name) && isFree(name),
  );
  return { ...own, ...(Object.fromEntries(rest) as Attributes) };
}

function isSound(xml: unknown): xml is string {
  let isWhole = false;
  failureOf(() => (isWhole = typeof xml === 'string' && isWellFormed(xml)));
  return isWhole;
}

/** One file on its way out. */
export class Output {
  readonly losses = new Map<Loss, number>();
  /** Xournal's own format, without what Xournal++ adds. */
  readonly isOld: boolean;
  readonly number: (value: number) => string;
  /** The attributes that link an object to a recording, by its id. */
  readonly sounds = new Map<string, Attributes>();
  readonly #pngs = new Map<string, Uint8Array | undefined>();

  constructor(
    readonly dialect: Dialect,
    readonly file: DocumentFile,
    readonly writing: Writing,
  ) {
    this.isOld = dialect !== 'xopp';
    this.number = this.isOld ? hundredths : precise;
  }

  lose(loss: Loss, applies: unknown = true): undefined {
    if (applies) this.losses.set(loss, (this.losses.get(loss) ?? 0) + 1);
    return undefined;
  }

  /** The value of an attribute that only `.xopp` has. */
  added<T>(loss: Loss, value: T | undefined): T | undefined {
    return this.isOld ? this.lose(loss, value !== undefined) : value;
  }

  color(given: string, names: Palette, alpha?: string): string {
    const color = given.toLowerCase();
    const named = Object.hasOwn(colorNames, color) ? colorNames[color as keyof typeof colorNames] : [0, 0, 0];
    const hex = !color.startsWith('#') ? hexOf(named) : color.length < 7 ? color.replace(/\w/g, '$&$&') : color;
    const name = this.isOld ? [...names].find(([, each]) => each === hex)?.[0] : undefined;
    return name ?? hex.slice(0, 7) + (alpha ?? (hex.slice(7) || 'ff'));
  }

  /** A record's attributes: its own, the kept ones, and one for the fields that those have not `said`. */
  attributes(kind: Kind, record: DocRecord, own: Attributes, said: readonly string[], more?: AnyValues): Attributes {
    const all = withKept(own, keptOf(record).attributes);
    const ours = this.isOld ? undefined : oursOf(kind, record, said, more);
    return ours === undefined ? all : { ...all, [OURS]: ours };
  }

  /** The lines of a record's known children, each with its order, among its unknown ones. */
  among(record: DocRecord, known: readonly (readonly [order: number, xml: string])[] = []): string {
    const { elements } = keptOf(record);
    const kept = Array.isArray(elements) ? elements.filter((each) => Array.isArray(each) && isSound(each[1])) : [];
    this.lose('unknown', this.isOld && kept.length > 0);
    const all = this.isOld || kept.length === 0 ? known : [...known, ...kept].sort(([a], [b]) => a - b);
    return all.map(([, xml]) => xml).join('\n');
  }

  /** An element that holds only others, each on its own line. */
  holder(name: string, attributes: Attributes, lines: string): string {
    return tag(name, attributes, lines ? `\n${lines}\n` : '\n');
  }

  bytesOf(picture: string): Uint8Array | undefined {
    return this.file.blobs.get(picture.replace(/#\d+$/, ''));
  }

  /** Undefined where it cannot be drawn. `side` is in pixels, for a picture that has none of its own. */
  async pngOf(picture: string, side: number): Promise<Uint8Array | undefined> {
    const bytes = this.bytesOf(picture);
    const mediaType = bytes && pictureTypeOf(bytes);
    if (!mediaType || mediaType === PNG) return mediaType ? bytes : undefined;
    if (!this.#pngs.has(picture))
      this.#pngs.set(picture, await this.writing.toPng?.({ picture, bytes, mediaType, side }).catch(() => undefined));
    return this.#pngs.get(picture);
  }
}
