/** What a Mackie Control shows. */
export interface MackieDisplay {
  /** Two lines end to end. */
  readonly lcd: string;
  /** From the left. A digit is a character, with a full stop after it where its dot is lit. */
  readonly timecode: readonly string[];
  readonly assignment: readonly string[];
}

export const [LCD_COLUMNS, LCD_LINES, LCD_STRIPS] = [56, 2, 8];
const [TIMECODE_DIGITS, ASSIGNMENT_DIGITS] = [10, 2];
const MAKER = [0xf0, 0x00, 0x00, 0x66];
/** Logic Control, Mackie Control, and the extender of each. */
const MODELS = [0x10, 0x11, 0x14, 0x15];
const [SET_TIMECODE, SET_ASSIGNMENT, SET_LCD] = [0x10, 0x11, 0x12];
/** The controller of the timecode's rightmost digit. The assignment's follow the timecode's. */
const FIRST_DIGIT = 0x40;
const DOT = 0x40;

export const BLANK_DISPLAY: MackieDisplay = {
  lcd: ' '.repeat(LCD_COLUMNS * LCD_LINES),
  timecode: new Array<string>(TIMECODE_DIGITS).fill(' '),
  assignment: new Array<string>(ASSIGNMENT_DIGITS).fill(' '),
};

/** Six bits: @ to _ come first, then space to ? as in ASCII. */
function digitOf(code: number): string {
  const sign = code & 0x3f;
  return (sign === 0 ? ' ' : String.fromCharCode(sign < 0x20 ? sign + 0x40 : sign)) + (code & DOT ? '.' : '');
}

/** `codes` go leftwards from the digit that is `first` from the right. */
const written = (digits: readonly string[], first: number, codes: readonly number[]): string[] =>
  digits.map((digit, at) => {
    const code = codes[digits.length - 1 - at - first];
    return code === undefined ? digit : digitOf(code);
  });

/** What a MIDI message changes. Undefined for one that is not for the display. */
export function readMackie(display: MackieDisplay, bytes: Uint8Array): Partial<MackieDisplay> | undefined {
  const [status = 0, controller = 0, code = 0] = bytes;
  // Hosts send the digits on channel 1 or 16.
  if (status === 0xb0 || status === 0xbf) {
    const place = controller - FIRST_DIGIT;
    if (place < 0 || place >= TIMECODE_DIGITS + ASSIGNMENT_DIGITS) return undefined;
    return place < TIMECODE_DIGITS
      ? { timecode: written(display.timecode, place, [code]) }
      : { assignment: written(display.assignment, place - TIMECODE_DIGITS, [code]) };
  }
  if (!MAKER.every((byte, at) => bytes[at] === byte) || !MODELS.includes(bytes[4]!) || bytes.at(-1) !== 0xf7)
    return undefined;
  const data = [...bytes.subarray(6, Math.min(bytes.length - 1, 7 + display.lcd.length))];
  if (bytes[5] === SET_TIMECODE) return { timecode: written(display.timecode, 0, data) };
  if (bytes[5] === SET_ASSIGNMENT) return { assignment: written(display.assignment, 0, data) };
  if (bytes[5] !== SET_LCD) return undefined;
  const [offset = 0, ...letters] = data;
  const letterOf = (byte: number): string => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ' ');
  return {
    lcd: [...display.lcd]
      .map((old, at) => (letters[at - offset] === undefined ? old : letterOf(letters[at - offset]!)))
      .join(''),
  };
}
