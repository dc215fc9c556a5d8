import { joinTexts, text, type Text } from '../../base/text';
import type { Finding } from '../../base/validate';
import { decodeAs } from '../../files/decode-text';
import { ENCODING_NAMES, type Guess, guessEncoding } from '../../files/guess-encoding';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

/** So much of a file is looked at to tell what it is. */
export const SNIFFED_BYTES = 1 << 15;

const CHOOSE = text(
  'If letters look wrong, choose another encoding in the import wizard, or save the file as UTF-8.',
  'Falls Buchstaben falsch aussehen, wähle im Import-Assistenten eine andere Kodierung, oder speichere die Datei als UTF-8.',
);

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function guessed({ encoding, rivals }: Guess, remedy: Text): Text {
  const name = ENCODING_NAMES[encoding];
  const others = (or: string): string => (rivals ?? []).map((rival) => ENCODING_NAMES[rival]).join(or);
  const finding = !rivals
    ? text(
        `The file is not UTF-8, so it was read as ${name}.`,
        `Die Datei ist nicht in UTF-8 und wurde als ${name} gelesen.`,
      )
    : rivals.length > 0
      ? text(
          `The encoding is ambiguous. It was read as ${name}, but may be ${others(' or ')}.`,
          `Die Kodierung ist nicht eindeutig. Gelesen wurde ${name}, es kann aber ${others(' oder ')} sein.`,
        )
      : text(
          `The file is not UTF-8, and no other encoding fits it well. It was read as ${name}.`,
          `Die Datei ist nicht in UTF-8, und keine andere Kodierung passt gut. Gelesen wurde ${name}.`,
        );
  return joinTexts([finding, remedy]);
}

/** In the `chosen` encoding, or else the likeliest. A guess is reported with its `remedy`. */
export function decodeList(bytes: Uint8Array, report: Finding[] = [], chosen?: string, remedy = CHOOSE): Decoded {
  const warn = (message: Text): void => void report.push({ level: 'warning', where: 'file', message });
  const guess = chosen ? { encoding: chosen } : guessEncoding(bytes);
  const { encoding } = guess;
  const name = ENCODING_NAMES[encoding];
  if (!chosen && !encoding.startsWith('utf-')) warn(guessed(guess, remedy));
  const decoded = decodeAs(bytes, encoding);
  if (decoded.includes('\ufffd') && !isValid(bytes, encoding))
    warn(
      text(
        `Some bytes are not valid ${name}, and were read as “\ufffd”.`,
        `Einige Bytes sind kein gültiges ${name} und wurden als „\ufffd“ gelesen.`,
      ),
    );
  return { text: decoded, encoding };
}
