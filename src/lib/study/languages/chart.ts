import { marksOf } from './marks';
import { type Script, SCRIPTS } from './scripts';

const span = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));

const BLOCKS: Readonly<Record<Script, readonly (readonly [number, number])[]>> = {
  Latn: [
    [0x41, 0x17e],
    [0x1cd, 0x1dc],
    [0x218, 0x21b],
    [0x1e02, 0x1e6d],
  ],
  Grek: [
    [0x386, 0x3ce],
    [0x1f00, 0x1fb7],
    [0x1fc2, 0x1ff7],
  ],
  Cyrl: [
    [0x400, 0x45f],
    [0x490, 0x491],
  ],
  Serb: [[0x400, 0x45f]],
  Thai: [[0xe01, 0xe4d]],
  Laoo: [
    [0xe81, 0xecd],
    [0xedc, 0xedd],
  ],
};

/** The letters of a script's chart. */
export function chartOf(script: Script): string[] {
  const own = new Set(Object.values(SCRIPTS[script].keys));
  return BLOCKS[script]
    .flatMap(([first, last]) => span(first, last))
    .filter(
      (letter) => /[\p{L}\p{M}]/u.test(letter) && letter === letter.normalize('NFC') && !/[ªµº\u1fbe]/.test(letter),
    )
    .filter((letter) => (script !== 'Laoo' && script !== 'Serb') || own.has(letter));
}

/** Each way to type a letter, as its keys in order. */
export function keysOf(letter: string, script: Script, assigned: Readonly<Record<string, string>> = {}): string[][] {
  const all = { ...SCRIPTS[script].keys, ...assigned };
  const direct = (wanted: string): string[] => [
    ...(/[a-z]/i.test(wanted) && !(wanted in all) ? [wanted] : []),
    ...Object.keys(all).filter((key) => all[key] === wanted),
  ];
  const { base = '', keys = [] } = marksOf(letter) ?? {};
  const marks = keys.map((key) => (key === '"' ? key : `Ctrl+${key}`));
  const marked = marks.length > 0 ? direct(base).slice(0, 1) : [];
  return [...direct(letter).map((key) => [key]), ...marked.map((key) => [key, ...marks])];
}

export const codePointOf = (letter: string): string =>
  `U+${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

/** A mark cannot be seen without something to stand on. */
export const onCircle = (letter: string): string => (/\p{M}/u.test(letter) ? `◌${letter}` : letter);
