import { isFence, unfenced } from './fences';

/** What the lines above a list say of it: a spreadsheet's `sep=`, and Anki's `#key:value`. */
export interface Directives {
  /** By their keys in lower case. `sep=` counts as `separator`. */
  readonly values: ReadonlyMap<string, string>;
  /** The text with those lines blank, so that the others keep their numbers. */
  readonly body: string;
}

const NAMED: Readonly<Record<string, string>> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  space: ' ',
  pipe: '|',
  colon: ':',
};
const LEADING = /^(?:(?:"?(?:#|sep=).*|[ \t,;]*)(?:\n|$)){0,200}/i;
const KEYED =
  /^("?)(?:sep=|#\s*(separator|html|tags|columns|notetype|deck|if matches|(?:guid|notetype|deck|tags) column)\s*:)(.*)$/gim;

export function readDirectives(fenced: string): Directives {
  const words = isFence(fenced.trimStart().split('\n', 1)[0]!) ? unfenced(fenced) : fenced;
  const values = new Map<string, string>();
  const head = LEADING.exec(words)![0];
  const blanked = head.replace(KEYED, (_, quote: string, name: string | undefined, given: string) => {
    const key = name?.toLowerCase() ?? 'separator';
    // A spreadsheet pads each line to the width of the table.
    let end = given.length;
    while (end > 0 && ` \t,;${quote}`.includes(given[end - 1]!)) end--;
    const value = given.slice(0, end).trim();
    values.set(key, key === 'separator' ? (NAMED[value.toLowerCase()] ?? (value || given).charAt(0)) : value);
    return '';
  });
  return { values, body: blanked + words.slice(head.length) };
}
