import type { Page } from '@playwright/test';
import { expect, test } from './app';

/** The levels in dB of these frequencies in what goes to the loudspeaker, and the loudest frequency. */
function listen(page: Page, ...frequencies: number[]) {
  return page.evaluate((wanted) => {
    const { tap } = window as unknown as { tap?: AnalyserNode };
    const spectrum = new Float32Array(tap?.frequencyBinCount ?? 1).fill(-Infinity);
    tap?.getFloatFrequencyData(spectrum);
    const hertzPerBin = tap ? tap.context.sampleRate / tap.fftSize : 1;
    const loudest = Math.max(...spectrum);
    return {
      sounding: wanted.map((hertz) => spectrum[Math.round(hertz / hertzPerBin)]! > -55),
      pitch: spectrum.indexOf(loudest) * hertzPerBin,
      loudest,
    };
  }, frequencies);
}

test.beforeEach(async ({ app, page }) => {
  await page.addInitScript(() => {
    const connect = AudioNode.prototype.connect as (to: AudioNode) => AudioNode;
    Object.assign(AudioNode.prototype, {
      connect(this: AudioNode, to: AudioNode) {
        if (to instanceof AudioDestinationNode)
          Object.assign(window, {
            tap: connect.call(this, new AnalyserNode(this.context, { fftSize: 16384, smoothingTimeConstant: 0 })),
          });
        return connect.call(this, to);
      },
    });
  });
  await app.start({ devices: ['keys'] });
  await app.open([{ type: 'route', from: 'keys', to: 'synth' }]);
  await page.getByRole('searchbox').click();
});

test('the synthesiser plays chords, and holds them by the pedal', async ({ app, page }) => {
  const sounding = async () => (await listen(page, 440, 554.4, 493.9)).sounding;
  await app.sendMidi('keys', '90 45 7F', '90 49 7F');
  await expect.poll(sounding).toEqual([true, true, false]);
  await app.sendMidi('keys', '80 49 00', 'B0 40 7F', '80 45 00');
  await expect.poll(sounding).toEqual([true, false, false]);
  await app.sendMidi('keys', 'B0 40 00');
  await expect.poll(sounding).toEqual([false, false, false]);
});

test('the synthesiser bends by two semitones and follows volume', async ({ app, page }) => {
  await app.sendMidi('keys', '90 45 7F', 'E0 7F 7F');
  await expect.poll(async () => (await listen(page)).pitch).toBeCloseTo(493.9, -1);
  await app.sendMidi('keys', 'B0 07 00');
  await expect.poll(async () => (await listen(page)).loudest).toBeLessThan(-100);
});

test('channel 10 is a click that ends by itself', async ({ app, page }) => {
  await expect
    .poll(() => app.sendMidi('keys', '99 25 7F').then(async () => (await listen(page)).loudest), { intervals: [100] })
    .toBeGreaterThan(-65);
  await expect.poll(async () => (await listen(page)).loudest).toBeLessThan(-100);
});
