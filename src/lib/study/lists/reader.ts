import type { DocRecord } from '../../base/records';
import { explain, Problem, text, type Text, within } from '../../base/text';
import type { Finding } from '../../base/validate';
import { checkSize } from '../../files/limits';
import { isBinary } from './detect';
import { decodeList } from './encodings';
import { type Layout, MAX_LIST_BYTES, readList, withLineFeeds } from './read-list';
import { type Destination, type NamedList, toNotes } from './to-notes';
import { titleOf } from './uses';

const [SHOWN_ROWS, SHOWN_FINDINGS, RECORDS_PER_MESSAGE] = [50, 200, 500];
/** A longer text makes a text field slow. */
const EDITABLE_LENGTH = 100_000;

export interface Request {
  /** Files, or one text that was typed or pasted. */
  readonly source: readonly File[] | string;
  readonly encoding: string | undefined;
  readonly layout: Partial<Layout>;
  /** Of the lesson for rows that name none. Several files give theirs. */
  readonly lessonName: string;
  readonly to: Destination;
}

/** The text, the encoding and the layout are those of the first file. */
export interface Preview {
  readonly text: string;
  readonly isEditable: boolean;
  readonly encoding: string;
  readonly layout: Layout;
  readonly rows: NamedList['items'];
  readonly notes: number;
  readonly lessons: number;
  readonly findings: readonly Finding[];
  readonly moreFindings: number;
}

/** What concerns the whole file comes before the first line. */
const lineOf = ({ where }: Finding): number => Number(/^line (\d+)$/.exec(where)?.[1] ?? 0);

/** The wizard's heavy work, which runs in a worker. */
export class ListReader {
  #unsent: DocRecord[] = [];

  /** A failure is returned, since a thrown one would reach the page without its translation. */
  async preview({ source, encoding, layout, lessonName, to }: Request): Promise<Preview | { problem: Text }> {
    const report: Finding[] = [];
    const lists: (NamedList & { text: string; encoding: string })[] = [];
    try {
      if (typeof source === 'string') {
        checkSize(source.length, MAX_LIST_BYTES);
        lists.push({ ...readList(source, report, layout), name: lessonName, text: source, encoding: 'utf-8' });
      } else
        for (const file of source) {
          within(file.name, () => checkSize(file.size, MAX_LIST_BYTES));
          const [bytes, own] = [new Uint8Array(await file.arrayBuffer()), [] as Finding[]];
          const named = source.length > 1 ? { name: titleOf(file), place: file.name } : { name: lessonName };
          within(file.name, () => {
            const decoded = decodeList(bytes, own, encoding);
            if (!encoding && isBinary(decoded.text))
              throw new Problem(text('It is not text.', 'Sie enthält keinen Text.'));
            lists.push({ ...readList(decoded.text, own, layout), ...decoded, ...named });
          });
          for (const each of own) report.push(named.place ? { ...each, where: `${file.name}, ${each.where}` } : each);
        }
    } catch (error) {
      return { problem: explain(error) };
    }
    const { types, lessons, notes } = toNotes(lists, to, report);
    this.#unsent = [...types, ...lessons, ...notes].reverse();
    const first = lists[0]!;
    return {
      text: withLineFeeds(first.text.slice(0, EDITABLE_LENGTH)),
      isEditable: lists.length === 1 && first.text.length <= EDITABLE_LENGTH,
      encoding: first.encoding,
      layout: first.layout,
      rows: first.items.slice(0, SHOWN_ROWS),
      notes: notes.length,
      lessons: new Set(notes.map(({ lesson }) => lesson)).size,
      findings: (lists.length === 1 ? report.toSorted((a, b) => lineOf(a) - lineOf(b)) : report).slice(
        0,
        SHOWN_FINDINGS,
      ),
      moreFindings: Math.max(0, report.length - SHOWN_FINDINGS),
    };
  }

  /** The next records of the last preview, until there are none. All at once, their arrival would hold up the page. */
  take(): string {
    return JSON.stringify(this.#unsent.splice(-RECORDS_PER_MESSAGE).reverse());
  }
}
