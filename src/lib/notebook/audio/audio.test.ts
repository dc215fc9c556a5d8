import { describe, expect, it, vi } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { readXournal, SOUND, writeXournal } from '../../../../tests/support/xournal';
import { range } from '../../base/numbers';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { finishNow } from '../../base/slices';
import { Problem, verbatim } from '../../base/text';
import { blobId } from '../../files/blob-id';
import { joinBytes } from '../../files/source';
import type { Shell } from '../../shell';
import { Spool } from '../../store/spool';
import { missingFiles } from '../filing/missing';
import { recordingRecord } from '../records';
import type { AudioDevices, Capture, SoundState } from './devices';
import { webmAsOgg } from './ogg-opus';
import { playerOf } from './player';
import { recorderOf, recoverRecordings } from './recorder';
import { deleteRecording, recordingsOf, supplyRecording } from './recordings';
import {
  audioEnabled,
  audioQuality,
  audioStorage,
  inputDevice,
  leadSeconds,
  outputDevice,
  skipSeconds,
} from './settings';

const bytes = (...parts: (string | number[])[]) =>
  joinBytes(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Uint8Array.from(part))));
const OPUS_HEAD = 'OpusHead\x01\x01\0\0\x80\xbb\0\0\0\0\0';
/** As a browser streams it: the segment and the cluster have no size. */
const WEBM_START = bytes(
  [
    0x1a, 0x45, 0xdf, 0xa3, 0x80, 0x18, 0x53, 0x80, 0x67, 0xff, 0x16, 0x54, 0xae, 0x6b, 0x98, 0xae, 0x96, 0x63, 0xa2,
    0x93,
  ],
  OPUS_HEAD,
  [0x1f, 0x43, 0xb6, 0x75, 0xff],
);
/** A packet of 300 bytes, which holds three frames of 20 ms. */
const BLOCK = bytes([0xa3, 0x41, 0x30, 0x81, 0, 0, 0x80, 0xfb, 3], 'x'.repeat(298));

/** The granule position of the last page. */
function samplesOf(ogg: Uint8Array) {
  const file = Buffer.from(ogg);
  return Number(file.readBigUInt64LE(file.lastIndexOf('OggS') + 6));
}

/** With a microphone and a loudspeaker that the test works. */
async function withAudio(records: DocRecord[] = [], shell: Partial<Shell> = {}) {
  const microphone = { elapsed: 0, capture: {} as Capture, give: (_: Uint8Array) => {}, unplug: () => {} };
  const speaker = { device: '', isOpen: false };
  const audio: AudioDevices = {
    async record(capture, give) {
      const ended = new Promise<void>((unplug) => Object.assign(microphone, { capture, give, unplug }));
      return { ended, stop: microphone.unplug, elapsed: () => microphone.elapsed, level: () => 0 };
    },
    async open(_bytes, _type, onChange) {
      let state = { position: 0, length: 60_000, isPlaying: false };
      const change = (to: Partial<SoundState>) => onChange((state = { ...state, ...to }));
      speaker.isOpen = true;
      change({});
      return {
        play: async () => change({ isPlaying: true }),
        pause: () => change({ isPlaying: false }),
        seek: (position) => change({ position }),
        adjust: async ({ device }) => void (speaker.device = device),
        close: () => void (speaker.isOpen = false),
      };
    },
  };
  const lock: Shell['lock'] = (_, onChange) => (onChange(true), { take() {}, release() {} });
  const book = await testNotebook([...pages('A'), ...records], {
    stage: { audio },
    shell: { lock, ...shell },
    blobs: new Map([[blobId(SOUND), SOUND]]),
  });
  const recordings = () => book.editor.part(recordingsOf).value;
  return { ...book, audio, microphone, speaker, recordings, settings: book.editor.settings };
}

const lecture = (blob = blobId(SOUND)) => [
  createRecord(recordingRecord, 'talk', { name: 'talk.ogg', blob }),
  stroke('linked', [100, 100, 200, 100], { recording: 'talk', recordedAt: 12_000 }),
  stroke('silent', [100, 300, 200, 300]),
];

describe('recording', () => {
  it('repacks WebM as Ogg, also when it is cut off', () => {
    const webm = joinBytes([WEBM_START, ...range(40).map(() => BLOCK)]);
    expect(samplesOf(finishNow(webmAsOgg(webm))!)).toBe(40 * 2880);
    expect(samplesOf(finishNow(webmAsOgg(webm.subarray(0, -7)))!)).toBe(39 * 2880);
    for (const other of [SOUND, WEBM_START, new Uint8Array(50), webm.map((byte) => (byte === 0x4f ? 0 : byte))])
      expect(finishNow(webmAsOgg(other))).toBeUndefined();
  });

  it('links what is made meanwhile, outlasts Undo, and survives a .xopp file [XPP-24]', async () => {
    const { run, drag, microphone, strokes, recordings, stored } = await withAudio();
    drag([[50, 50]]);
    await run('record');
    for (const piece of [WEBM_START, BLOCK]) microphone.give(piece);
    microphone.elapsed = 1234;
    drag([[100, 100]]);
    await run('record');
    drag([[150, 150]]);
    const [{ id, name, blob } = {} as never] = recordings();
    expect(name).toMatch(/^\d{4}-\d\d-\d\d_\d\d-\d\d-\d\d\.ogg$/);
    expect(strokes().map((each) => [each.recording, each.recordedAt])).toEqual([
      ['', 0],
      [id, 1234],
      ['', 0],
    ]);

    for (const folder of [undefined, new Map()]) {
      const written = await writeXournal(await stored.toFile(), 'file.xopp', folder);
      const { contents, objects, file } = await readXournal(written.bytes, 'file.xopp', folder);
      expect(objects[1]!.recordedAt).toBe(1234);
      expect(contents.get(String(objects[1]!.recording))).toMatchObject({ name, blob });
      expect(samplesOf(file.blobs.get(blob)!)).toBe(2880);
    }
    for (let step = 0; step < 5; step++) stored.undo();
    expect([strokes(), recordings()]).toMatchObject([[], [{ blob }]]);
  });

  it('follows the settings, and keeps a recording without objects when the microphone goes [XPP-24]', async () => {
    const download = vi.fn();
    const { run, settings, microphone, recordings, notices, workspace, unavailable } = await withAudio([], {
      download,
    });
    settings.set(inputDevice, 'headset');
    settings.set(audioQuality, 'music');
    settings.set(audioStorage, 'download');
    await run('record');
    expect(microphone.capture).toMatchObject({ device: 'headset', bitsPerSecond: 192_000, channels: 2 });
    microphone.give(SOUND);
    microphone.unplug();
    await vi.waitFor(() => expect(download).toHaveBeenCalledWith(recordings()[0]!.name, SOUND), { interval: 5 });
    expect([notices(), workspace.part(recorderOf).session.value]).toEqual([
      [expect.stringMatching(/has gone/)],
      undefined,
    ]);
    settings.set(audioEnabled, false);
    expect(unavailable('record')).toMatch(/switched off/);
  });

  it('does not ask for the file of a recording that is being made [XPP-24]', async () => {
    const { run, microphone, contents } = await withAudio(lecture(''));
    await run('record');
    microphone.give(SOUND);
    expect(missingFiles(contents)).toEqual([{ path: 'talk.ogg', wanted: 'sound' }]);
    await run('record');
  });

  it('changes nothing if the microphone is refused or gives nothing [XPP-24]', async () => {
    const { run, audio, recordings, notices } = await withAudio();
    vi.spyOn(audio, 'record').mockRejectedValueOnce(new Problem(verbatim('Refused.')));
    for (let press = 0; press < 3; press++) await run('record');
    expect([notices(), recordings()]).toEqual([['Refused.', 'The microphone gave no sound.'], []]);
  });

  it('finishes what a killed tab has left [XPP-24]', async () => {
    const { editor, stored, recordings, notices } = await withAudio(lecture(''));
    const spool = await Spool.open(stored.id, 'talk');
    await Promise.all([WEBM_START, ...range(120).map(() => BLOCK)].map((piece) => spool.add(piece)));
    recoverRecordings(editor);
    await vi.waitFor(() => expect(notices()).toEqual([expect.stringMatching(/cut short/)]), {
      interval: 5,
      timeout: 9000,
    });
    expect(samplesOf((await stored.log.readBlob(recordings()[0]!.blob))!)).toBe(120 * 2880);
    expect(await spool.read()).toEqual([]);
    spool.close();
  });
});

describe('playing', () => {
  it('marks objects with sound, plays from their moment, pauses, skips and stops [XPP-24]', async () => {
    const { run, drag, editor, settings, speaker, notices, unavailable } = await withAudio(lecture());
    const player = editor.part(playerOf);
    const after = async (name: string) => (await run(`audio-${name}`), player.state.value);
    expect(unavailable('audio-pause')).toMatch(/No recording/);
    await run('tool-play');
    expect(editor.view.decorations.value.get('sounds')!.display).toHaveLength(3);
    drag([[150, 300]]);
    drag([[150, 100]]);
    await vi.waitFor(() => expect(player.state.value).toMatchObject({ position: 12_000, isPlaying: true }), {
      interval: 5,
    });
    expect(notices()).toEqual(['This object has no recording.']);
    expect(await after('forward')).toMatchObject({ position: 17_000 });
    expect(await after('pause')).toMatchObject({ isPlaying: false });
    settings.set(skipSeconds, 30);
    expect(await after('back')).toMatchObject({ position: 0 });
    await run('tool-hand');
    expect(editor.view.decorations.value.has('sounds')).toBe(false);
    settings.set(leadSeconds, 2);
    settings.set(outputDevice, 'monitor');
    editor.select([{ id: 'linked' }]);
    expect([await after('selection'), speaker.device]).toMatchObject([
      { position: 10_000, isPlaying: true },
      'monitor',
    ]);
    expect([await after('stop'), speaker.isOpen]).toMatchObject([{ isPlaying: false }, false]);
  });

  it('asks for a sound that is not at hand, takes its file, and deletes it undoably [XPP-24]', async () => {
    const files = [new File(['words'], 'notes.txt'), new File([SOUND], 'talk.ogg')];
    const { editor, recordings, stored, contents } = await withAudio(lecture(''), {
      pickFile: async () => files.shift(),
    });
    const [player, object] = [editor.part(playerOf), contents.object('linked')!];
    await expect(player.playObject(object)).rejects.toThrow(/“talk.ogg” is not at hand/);
    await expect(supplyRecording(editor, recordings()[0]!)).rejects.toThrow(/“notes.txt” is not Ogg/);
    await supplyRecording(editor, recordings()[0]!);
    await player.playObject(object);
    deleteRecording(editor, recordings()[0]!);
    expect([player.recording.value, contents.object('linked')!.recording]).toEqual([undefined, '']);
    stored.undo();
    expect([recordings().length, contents.object('linked')]).toEqual([1, object]);
  });
});
