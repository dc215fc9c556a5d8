import type { GlyphSettings } from '../../canvas/browser/glyph-cache';
import type { Box, Size } from '../../canvas/geometry';
import type { Scene } from '../../canvas/scene';
import type { Viewpoint } from '../../canvas/sight';
import type { Answer, WebQuestion } from '../../protocols/bridge-wire';
import type { PictureFile } from '../../canvas/picture-files';

export interface Typeface {
  readonly face: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

export interface Samples {
  /** In Hz. */
  readonly rate: number;
  readonly channels: readonly Float32Array[];
}

/** Left and right, from 0 to 1. */
export type Gains = readonly [number, number];

export interface Voice {
  setGains(gains: Gains): void;
  stop(): void;
}

/** The decoded pictures of all boards. */
export interface PictureCache {
  /** In bytes. 0 keeps all. */
  budget: number;
  /** In views. */
  keptArea: number;
  /** In ms. */
  delay: number;
  load(id: string): Promise<void>;
  unload(id: string): void;
  trim(): void;
}

/** What pictures, fonts, sound and the web need of a browser. */
export interface Media {
  readonly pictures: PictureCache;
  readPicture(bytes: Uint8Array, mediaType: string): Promise<PictureFile>;
  /** `region` is in the view's pixels, and comes out at `size`. */
  grabView(view: Viewpoint, region: Box, size: Size): Promise<PictureFile>;
  /** Of what the user agrees to share. */
  grabShared(what: 'monitor' | 'window', region: Box, size: Size): Promise<PictureFile>;
  /** For measuring and for drawing. Without bytes, takes it away. */
  setFont(typeface: Typeface, bytes: Uint8Array | undefined): Promise<void>;
  setGlyphs(scene: Scene, settings: GlyphSettings): void;
  decodeSound(bytes: Uint8Array): Promise<Samples>;
  play(samples: Samples, gains: Gains, onEnd: () => void): Voice;
  askBridge(question: WebQuestion): Promise<Answer>;
}
