import { readFileSync } from 'node:fs';
import { verbatim } from '../../src/lib/base/text';
import { musicDeck } from '../../src/lib/study/music/starters';
import { templateDeck, templateType } from '../support/cards';
import { ROOT } from '../support/machine';
import { plainPng, serveSite } from '../support/media';
import { type App, expect, test } from './app';
import { cardOf, openDeck } from './study';

/** A tenth of a second of silence: 8-bit samples at 8 kHz. */
const SILENCE = Buffer.concat([
  Buffer.from('524946464403000057415645666d74201000000001000100401f0000401f0000010008006461746120030000', 'hex'),
  Buffer.alloc(800, 128),
]);

/** Looks at a part of the card from outside. Playwright's own helpers would be scripts in the frame, which it blocks and logs. */
const partOf = (app: App, selector: string) =>
  cardOf(app)
    .locator('iframe')
    .evaluate((frame: HTMLIFrameElement, wanted) => {
      const part = frame.contentDocument?.querySelector(wanted);
      if (!part) return undefined;
      const [outer, { x, y, width, height }] = [frame.getBoundingClientRect(), part.getBoundingClientRect()];
      return {
        text: part.textContent,
        color: getComputedStyle(part).color,
        width,
        x: outer.x + x + 5,
        y: outer.y + y + height / 2,
      };
    }, selector);

test('a card runs and fetches nothing, shows its media, and takes a typed answer [STU-5] [STU-7] [STU-9] [STU-13]', async ({
  app,
  page,
}) => {
  const site = await serveSite({});
  const away = `${site.origin}/file`;
  const hostile = `<script>top.ran = true</script><img src="${away}" onerror="top.ran = true"><svg onload="top.ran = true" height="1"><image href="${away}"/></svg>
    <link rel="stylesheet" href="${away}"><iframe src="${away}"></iframe><meta http-equiv="refresh" content="0;${away}">
    <a href="javascript:top.ran = true" style="background: url(${away}); color: rgb(1, 2, 3)">link</a><video poster="${away}" hidden></video>`;
  const type = templateType([['{{furigana:Front}} {{hint:Extra}} {{type:Back}}', '{{FrontSide}}<hr id=answer>']], {
    css: `@import url(${away}); @font-face { font-family: Own; src: url(${away}), url("_own.ttf") } ruby { font-family: Own } nav, .row { display: none }`,
  });
  const notes = [
    [
      `<table><tr><td> 茶[ちゃ]</td></tr></table><img alt="cup" src="caf%C3%A9%20🍵.png"> \\(x^2\\) [sound:tea.wav]${hostile}`,
      'green&nbsp;tea&nbsp;',
      'a drink',
    ],
    ['second', 'two'],
  ];
  const font = readFileSync(`${ROOT}/node_modules/pdfjs-dist/standard_fonts/LiberationSans-Bold.ttf`);
  await page.addInitScript(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = async function () {
      await play.call(this);
      document.body.dataset.played = String(Number(document.body.dataset.played ?? 0) + 1);
    };
  });
  await app.start();
  await openDeck(
    app,
    templateDeck(type, notes, {
      'cafe\u0301 🍵.png': plainPng(30, 20, [0, 128, 0]),
      'tea.wav': SILENCE,
      '_own.ttf': font,
    }),
  );
  await app.button('Review').click();

  const expectPart = (selector: string, facts = {}) => expect.poll(() => partOf(app, selector)).toMatchObject(facts);
  const click = async (selector: string, clickCount = 1) => {
    const { x, y } = (await partOf(app, selector))!;
    await page.mouse.click(x, y, { clickCount });
  };
  const [box, outcome] = [page.getByRole('textbox', { name: 'Your answer' }), page.getByTestId('outcome')];
  await expectPart('td ruby rt', { text: 'ちゃ' });
  await expectPart('img[alt=cup]', { width: 30 });
  await expectPart('[role=math] svg[viewBox] path[d]');
  await expectPart('a', { color: 'rgb(1, 2, 3)' });
  expect(
    await cardOf(app)
      .locator('iframe')
      .evaluate((frame: HTMLIFrameElement) => [String(frame.sandbox), frame.contentDocument!.fonts.size]),
  ).toEqual(['allow-same-origin', 1]);
  await expect(cardOf(app)).toContainText('relies on a script');
  await expect(page.locator('body')).toHaveAttribute('data-played', '1');
  await expect(box).toBeFocused();
  await expect(app.button('Show the answer')).not.toContainText('Space');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectPart('body.nightMode');

  await click('a');
  await click('summary');
  await expectPart('details[open]');
  await expect(app.button('Show the answer')).toContainText('Space');
  await page.keyboard.press('r');
  await expect(page.locator('body')).toHaveAttribute('data-played', '2');

  await box.fill('green tee');
  await box.dispatchEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true });
  await box.press('Enter');
  await expect(outcome.locator('del')).toHaveText('e');
  await app.type(box, 'green tea');
  await expectPart('#typeans .typeGood', { text: 'green tea' });
  await expect(app.button('Hard')).toContainText('proposed');

  // Selected text keeps the focus in the frame.
  await click('#typeans', 2);
  await page.keyboard.press('3');
  await expectPart('body', { text: expect.stringContaining('second') });
  await expect(box).toBeFocused();
  expect([await page.evaluate(() => 'ran' in window), site.asked]).toEqual([false, []]);
  await site.close();
});

test('one click makes a piano answer chords, and its pedal review them [STU-10] [STU-11] [STU-13]', async ({
  app,
  page,
}) => {
  const strike = (...keys: string[]) =>
    app.sendMidi('Piano', ...keys.map((key) => `90 ${key} 50`), ...keys.map((key) => `90 ${key} 00`));
  const [down, up] = [
    ['B0 40 50', 'B0 40 7F'],
    ['B0 40 20', 'B0 40 00'],
  ] as const;
  const outcome = page.getByTestId('outcome');
  await app.start({ devices: ['Piano'], ownPorts: true });
  await openDeck(app, musicDeck('Music', ['name'], [[verbatim('Chords'), ['C major', 'D4 +M3', 'A minor']]]));
  await app.button('Review').click();
  await app.button('Use a MIDI keyboard').click();
  await expect(outcome).toHaveText('Listening to Piano');

  await strike('3C', '3F', '43');
  await expect(outcome).toContainText(/Wrong: E♭4\s*Missing: E/);
  await expect(app.button('E4')).toHaveAttribute('data-mark', 'missing');
  await strike('40', '43', '48');
  await expect(cardOf(app).getByRole('img', { name: 'Staff: C E G' })).toBeVisible();
  await expect(app.button('Hard')).toContainText('proposed');
  await app.sendMidi('Piano', ...down, ...up);

  await expect(cardOf(app)).toContainText('Major third up from D');
  await app.button('F♯4').click();
  await expect(outcome).toHaveText('Right');
  await app.sendMidi('Piano', ...down);
  await page.waitForTimeout(700);
  await expect(outcome).toHaveText('Right');
  await app.sendMidi('Piano', ...up);
  await expect(cardOf(app)).toContainText('A minor');
  await expect(page.getByTestId('left')).toContainText('Learning 2');

  await app.button('Use a piano, pedal or gamepad').click();
  await expect(app.button('Use a MIDI keyboard')).toBeVisible();
});
