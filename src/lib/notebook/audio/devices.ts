export interface Capture {
  /** Empty for the system's choice. */
  readonly device: string;
  readonly bitsPerSecond: number;
  readonly channels: number;
  /** The browser may filter noise and even out the level. */
  readonly isSpeech: boolean;
  readonly gain: number;
}

/** A microphone that is being recorded. */
export interface Take {
  /** In ms. */
  elapsed(): number;
  /** From 0 to 1. */
  level(): number;
  stop(): void;
  /** Resolves after the last piece, also when the device has gone. */
  readonly ended: Promise<void>;
}

/** Times are in ms. A length that is not known is 0. */
export interface SoundState {
  readonly position: number;
  readonly length: number;
  readonly isPlaying: boolean;
}

export interface Sound {
  play(): Promise<void>;
  pause(): void;
  seek(position: number): void;
  /** Rejects if the device is not there. */
  adjust(how: { readonly device: string; readonly speed: number; readonly volume: number }): Promise<void>;
  close(): void;
}

/** What audio needs of the browser. Failures are `Problem`s. */
export interface AudioDevices {
  /** The pieces come about once a second, and joined are a file. */
  record(capture: Capture, onPiece: (piece: Uint8Array) => void): Promise<Take>;
  open(bytes: Uint8Array, mediaType: string, onChange: (state: SoundState) => void): Promise<Sound>;
}
