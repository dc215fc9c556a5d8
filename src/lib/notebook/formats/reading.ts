import type { AnyValues, Kind } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { excerpt, explain, joinTexts, Problem, text, type Text } from '../../base/text';
import { MAX_STRING_LENGTH } from '../../base/validate';
import type { Loading } from '../../files/document';
import { checkSize, MAX_RECORDS } from '../../files/limits';
import { baseName, type Source } from '../../files/source';
import { type Recording, recordingRecord } from '../records';
import { type Attachment, attachmentOf, pictureRecordOf, type Wanted } from './attachments';
import { type Palette, readColor } from './colors';
import type { Container } from './container';
import type { Findings } from '../../files/findings';
import { fitting, type Kept, OURS, parseOurs } from './kept';
import { type Element, isWellFormed } from './markup';
import { readNumber } from './numbers';

/** Takes an attribute off its element. Those that are left at the end are the unknown ones. */
export function take({ attributes }: Element, name: string): string | undefined {
  const value = attributes.get(name);
  attributes.delete(name);
  return value;
}

export const leftOf = ({ attributes }: Element): Kept['attributes'] =>
  attributes.size > 0 ? Object.fromEntries(attributes) : undefined;

export function oursIn(element: Element, kind: Kind): AnyValues | undefined {
  const json = take(element, OURS);
  return json ? fitting(kind, parseOurs(json)) : undefined;
}

/** One file on its way in. */
export class Reading {
  readonly records: DocRecord[] = [];
  /** By the name that objects use. */
  readonly recordings = new Map<string, Recording>();
  version = 1;
  /** The place that findings name. */
  where = 'file';
  readonly #found = new Map<string, Attachment | undefined>();
  readonly #pictures = new Set<string>();

  constructor(
    readonly source: Source,
    readonly container: Container,
    readonly findings: Findings,
    private readonly loading: Required<Loading>,
  ) {}

  add(record: DocRecord): void {
    if (this.records.push(record) > MAX_RECORDS)
      throw new Problem(text(`It has more than ${MAX_RECORDS} objects.`, `Sie hat mehr als ${MAX_RECORDS} Objekte.`));
  }

  lost(message: Text): void {
    this.findings.lost(this.where, message);
  }

  /** Tells of an attribute that is absent or makes no sense. */
  unreadable({ name }: Element, attribute: string, given: string | undefined, used: unknown): void {
    const shown = excerpt(given ?? '');
    this.lost(
      text(
        `The ${attribute} of <${name}> is "${shown}", which cannot be used. It is now ${String(used)}.`,
        `${attribute} von <${name}> ist „${shown}“ und damit unbrauchbar. Es gilt nun ${String(used)}.`,
      ),
    );
  }

  /** An absent one is a fault only if it `isNeeded`. */
  number(element: Element, name: string, initial: number, [min, max]: readonly number[], isNeeded = true): number {
    const given = take(element, name);
    const value = readNumber(given);
    const used = Number.isNaN(value) ? initial : clamp(value, min!, max!);
    if (used !== value && (given || isNeeded)) this.unreadable(element, name, given, used);
    return used;
  }

  color(element: Element, names: Palette, initial: string): string {
    const given = take(element, 'color');
    const color = given === undefined ? initial : readColor(given, names);
    if (!color) this.unreadable(element, 'color', given, initial);
    return color ?? initial;
  }

  /** An unknown value counts as the first option, and stays on the element to be kept. */
  choice<Option extends string>(element: Element, name: string, options: readonly Option[]): Option {
    const given = element.attributes.get(name);
    const option = options.find((each) => each === given?.trim().toLowerCase());
    if (option) take(element, name);
    else if (given !== undefined) {
      const [shown, used] = [`${name}="${excerpt(given)}"`, options[0]!];
      const message = text(
        `${shown} is unknown here. It is kept, and shown as ${used}.`,
        `${shown} ist hier unbekannt. Es bleibt erhalten und erscheint als ${used}.`,
      );
      this.findings.note(this.where, message, 'info');
    }
    return option ?? options[0]!;
  }

  words(given = ''): string {
    if (given.length > MAX_STRING_LENGTH)
      this.lost(
        text(
          `A text was cut after ${MAX_STRING_LENGTH} characters.`,
          `Ein Text wurde nach ${MAX_STRING_LENGTH} Zeichen abgeschnitten.`,
        ),
      );
    return given.slice(0, MAX_STRING_LENGTH);
  }

  /** An element that is not understood, as something to keep. A damaged one is lost. */
  unknown(element: Element, after = 0): NonNullable<Kept['elements']> {
    const [xml, name] = [this.container.xml.slice(element.start, element.end), excerpt(element.name)];
    if (!isWellFormed(xml)) {
      this.lost(text(`A damaged <${name}> was skipped.`, `Ein beschädigtes <${name}> wurde übersprungen.`));
      return [];
    }
    const message = text(
      `<${name}> is unknown here. It is not shown, and is kept for saving.`,
      `<${name}> ist hier unbekannt. Es wird nicht gezeigt und bleibt beim Speichern erhalten.`,
    );
    this.findings.note(this.where, message);
    return [[after, xml]];
  }

  /** The field that carries what was not understood, if there is any. */
  kept(element: Element, elements: Kept['elements'] = [], more?: Kept): { xournal: Kept } | undefined {
    if (element.attributes.size + elements.length === 0 && !more) return undefined;
    const parts = { attributes: leftOf(element), elements: elements.length > 0 ? elements : undefined, ...more };
    const given = Object.entries(parts).filter(([, part]) => part !== undefined);
    return given.length > 0 ? { xournal: Object.fromEntries(given) } : undefined;
  }

  async keepPicture(attachment: Attachment): Promise<void> {
    if (this.#pictures.has(attachment.blob)) return;
    this.#pictures.add(attachment.blob);
    this.add(pictureRecordOf(attachment));
    await this.loading.keepBlob(attachment.blob, attachment.bytes);
  }

  /** A file in the archive, or else one at that path or of that name beside the notebook. Its absence is reported once. */
  async find(path: string, wanted: Wanted, isInside: boolean): Promise<Attachment | undefined> {
    const key = `${wanted} ${isInside} ${path}`;
    if (this.#found.has(key)) return this.#found.get(key);
    let [found, cause]: [Attachment?, Text?] = [];
    if (isInside) found = await attachmentOf(await this.container.entry?.(path), wanted);
    for (const candidate of isInside || !path ? [] : new Set([path, baseName(path)]))
      try {
        const file = found ? undefined : await this.source.beside?.(candidate);
        if (!file) continue;
        checkSize(file.size);
        found = await attachmentOf(await file.read(0, file.size), wanted);
        cause = text('A file of that name is of another kind.', 'Eine Datei dieses Namens ist von anderer Art.');
      } catch (error) {
        cause = explain(error);
      }
    this.#found.set(key, found);
    if (found) return found;
    const name = excerpt(path, 200);
    const absent = text(
      `The file "${name}" is not at hand. The notebook still refers to it.`,
      `Die Datei „${name}“ liegt nicht vor. Das Notizbuch verweist weiterhin auf sie.`,
    );
    if (isInside) this.lost(text(`"${name}" is missing or damaged.`, `„${name}“ fehlt oder ist beschädigt.`));
    else this.findings.note(this.where, joinTexts(cause ? [absent, cause] : [absent]));
    return undefined;
  }

  /** The id of the recording that objects call `path`. */
  recording(path: string, name = path): string {
    if (!this.recordings.has(path))
      this.recordings.set(path, createRecord(recordingRecord, `r${this.recordings.size + 1}`, { name }));
    return this.recordings.get(path)!.id;
  }

  async addRecordings(declared: ReadonlySet<string>): Promise<void> {
    for (const [path, recording] of this.recordings) {
      const sound = await this.find(path, 'sound', declared.has(path) && this.container.entry !== undefined);
      if (sound) await this.loading.keepBlob(sound.blob, sound.bytes);
      this.add(sound ? { ...recording, blob: sound.blob, mediaType: sound.mediaType } : recording);
    }
  }
}
