import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { contrast, ROLES } from '../../lib/base/colours';
import { verbatim } from '../../lib/base/text';
import { Notices } from '../../lib/commands/notices';
import { openStore } from '../../lib/store';
import { silenceWarnings, warnings } from './advanced';
import { crashConsent, Crashes, crashReports, reportOf } from './crashes';
import { readLanguagePack, templateOf, translatorOf } from './language-packs';
import { accent, accentColour, type Colours, colourSet, colourSets, propertiesOf } from './look';

const { settings } = await openStore();

describe('the look', () => {
  const all = (colour: string) => Object.fromEntries(ROLES.map((role) => [role, colour]));
  const usual = { light: all('#ffffff'), dark: all('#222222') } as Colours;

  it('takes what a colour set has, and the rest as usual [NAT-11]', () => {
    expect(propertiesOf(settings, usual, undefined).size).toBe(0);
    settings.set(colourSets, { Night: { dark: { ground: '#000011' } } });
    settings.set(colourSet, 'Night');
    expect([...propertiesOf(settings, usual, undefined)]).toEqual([['--ground', 'light-dark(#ffffff, #000011)']]);
  });

  it.each(['#ffff00', '#000040', '#808080'])('keeps the accent %s legible in both schemes [NAT-11]', (colour) => {
    settings.set(accent, 'radial');
    settings.set(accentColour, colour);
    const properties = propertiesOf(settings, usual, undefined);
    const [light, dark] = properties.get('--accent')!.match(/#\w+/g)!;
    expect(Math.min(contrast(light, '#ffffff'), contrast(dark!, '#222222'))).toBeGreaterThanOrEqual(4.5);
    expect(properties.get('--accent-fill')).toMatch(/^radial-gradient/);
  });

  it('takes the system’s accent where there is one [NAT-11]', () => {
    settings.set(accent, 'system');
    expect(propertiesOf(settings, usual, '#1040a0').get('--accent')).toContain('(#1040a0,');
    expect(propertiesOf(settings, usual, undefined).has('--accent')).toBe(false);
  });
});

it('silences warnings, but no error and no offer to undo [NAT-11]', () => {
  const notices = new Notices();
  silenceWarnings(settings, notices);
  settings.set(warnings, false);
  notices.info(verbatim('warning'));
  notices.error(verbatim('error'));
  notices.info(verbatim('deleted'), () => undefined);
  expect(notices.shown.value.map(({ text }) => text.en)).toEqual(['error', 'deleted']);
});

describe('a language pack', () => {
  const texts = { Save: 'Enregistrer', Open: '', cards: 'cartes', 'Moved {0} to {1}.': '{1} reçoit {0}.' };

  it('translates texts with their gaps, and leaves the rest [NAT-11]', () => {
    const pack = readLanguagePack({ language: 'FR', texts });
    expect(['Save', 'Open', 'constructor', '3 cards', 'Moved $& to b.'].map(translatorOf(pack))).toEqual([
      'Enregistrer',
      undefined,
      undefined,
      '3 cartes',
      'b reçoit $&.',
    ]);
    expect(templateOf(['Save', 'New'], pack)).toEqual({
      language: 'fr',
      name: 'fr',
      texts: { Save: 'Enregistrer', New: '' },
    });
  });

  it('translates a text that is put together from parts, as far as it knows them [NAT-11]', () => {
    const more = { 'It is cut off. Try again, please.': 'Il est tronqué. Réessayez.' };
    const translate = translatorOf(readLanguagePack({ language: 'fr', texts: { ...texts, ...more } }));
    expect(
      ['a.csv: It is cut off. Try again, please. Moved a to b.', 'Save · 3 cards, 1 deck', 'a.csv: Unknown.'].map(
        translate,
      ),
    ).toEqual(['a.csv: Il est tronqué. Réessayez. b reçoit a.', 'Enregistrer · 3 cartes, 1 deck', undefined]);
  });

  it.each([
    [[], '"texts"'],
    [{ language: '', texts }, '"language"'],
    [{ language: 'fr', texts: { Save: '{0}' } }, '"Save"'],
  ])('is refused with the cause: %j', (json, cause) => {
    expect(() => readLanguagePack(json)).toThrow(cause);
  });
});

it('keeps a crash report only with consent, and nothing personal in it [NAT-10]', () => {
  const error = new TypeError('Cannot read "Anna’s diary"');
  error.stack = `TypeError: ${error.message}\n    at f (http://annas-laptop.lan:8640/assets/index-a1.js:3:14)\n    at /home/anna/x.js:1:1`;
  const report = reportOf(error, 'study', 'Mozilla/5.0 (Linux; Annas Pixel) Chrome/156.0.1.2 Safari/537');
  expect(report).toMatchObject({ kind: 'TypeError', browser: 'Chrome/156', stack: ['index-a1.js:3:14'] });
  expect(JSON.stringify(report)).not.toMatch(/anna/i);

  const crashes = new Crashes(settings);
  crashes.note(report);
  expect([crashes.waiting.value, settings.get(crashReports)]).toEqual([report, []]);
  crashes.decide('never');
  crashes.note(report);
  expect([crashes.waiting.value, settings.get(crashReports)]).toEqual([undefined, []]);
  settings.set(crashConsent, 'keep');
  crashes.note(report);
  crashes.note(report);
  expect(settings.get(crashReports)).toEqual([report]);
});
