export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const AFTERTOUCH = 0xa0;
export const CONTROL = 0xb0;
export const PROGRAM = 0xc0;
export const PRESSURE = 0xd0;
export const BEND = 0xe0;
export const SYSEX = 0xf0;
export const TIME_CODE = 0xf1;
export const SONG_POSITION = 0xf2;
export const SONG_SELECT = 0xf3;
/** Never made standard, but interfaces with several cables use it. */
export const BUS_SELECT = 0xf5;
export const TUNE_REQUEST = 0xf6;
export const SYSEX_END = 0xf7;
export const CLOCK = 0xf8;
export const START = 0xfa;
export const CONTINUE = 0xfb;
export const STOP = 0xfc;
export const ACTIVE_SENSING = 0xfe;
export const RESET = 0xff;

export const CC_SUSTAIN = 64;
export const CC_ALL_SOUND_OFF = 120;

export const MAX_7_BIT = 127;
export const MAX_14_BIT = 16383;

/** The status without its channel. */
export function typeOf(status: number): number {
  return status < SYSEX ? status & 0xf0 : status;
}

/** How many data bytes follow a status other than SysEx. */
export function dataLength(status: number): number {
  const type = typeOf(status);
  if (type === PROGRAM || type === PRESSURE || type === TIME_CODE || type === SONG_SELECT || type === BUS_SELECT)
    return 1;
  return type < SYSEX || type === SONG_POSITION ? 2 : 0;
}

export function isNoteOn(bytes: Uint8Array): boolean {
  return (bytes[0]! & 0xf0) === NOTE_ON && bytes[2] !== 0;
}

/** A note-on with velocity 0 counts. */
export function isNoteOff(bytes: Uint8Array): boolean {
  const type = bytes[0]! & 0xf0;
  return type === NOTE_OFF || (type === NOTE_ON && bytes[2] === 0);
}

export function isSustain(bytes: Uint8Array): boolean {
  return (bytes[0]! & 0xf0) === CONTROL && bytes[1] === CC_SUSTAIN;
}

/** Short enough to be a control's message rather than a dump. */
export function isShortSysex(bytes: Uint8Array): boolean {
  return bytes[0] === SYSEX && bytes.length <= 256;
}

/** Messages that stream by themselves, without anyone touching a control. */
export function isTiming(bytes: Uint8Array): boolean {
  return bytes[0] === CLOCK || bytes[0] === TIME_CODE || bytes[0] === ACTIVE_SENSING;
}

/** Channel and first data byte as one number, the same for a note's on and off. */
export function voiceOf(bytes: Uint8Array): number {
  return ((bytes[0]! & 0x0f) << 7) | (bytes[1] ?? 0);
}

export function value14(bytes: Uint8Array): number {
  return bytes[1]! | (bytes[2]! << 7);
}

/** A message of the right length for its status. Data is masked to 7 bits. */
export function midiMessage(status: number, first = 0, second = 0): Uint8Array {
  const length = dataLength(status);
  const bytes = new Uint8Array(1 + length);
  bytes[0] = status;
  if (length > 0) bytes[1] = first & 0x7f;
  if (length > 1) bytes[2] = second & 0x7f;
  return bytes;
}

/** The message that ends what a note-on or a sustain pedal began. */
export function releaseOf(bytes: Uint8Array, velocity = 0): Uint8Array {
  return isSustain(bytes)
    ? midiMessage(bytes[0]!, bytes[1], 0)
    : midiMessage(NOTE_OFF | (bytes[0]! & 0x0f), bytes[1], velocity);
}
