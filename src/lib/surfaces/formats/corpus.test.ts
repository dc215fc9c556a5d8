import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CORPUS, lacking } from '../../../../tests/support/machine';
import { byId, corpusBytes, readCorpus, readSurface, writeSurface } from '../../../../tests/support/surface-files';
import { range } from '../../base/numbers';
import { scanMarkup, type Element } from '../../files/markup';
import { faultsOf } from '../language/faults';
import { isScript } from '../language/records';
import type { SurfaceObject } from '../records';
import { SurfaceTree } from '../tree';
import { LEMUR } from './lemur/read';

/** The widget that each class of the three formats has to become. */
const KINDS: Record<string, string> = {
  page: 'JAZZINTERFACE tabpage',
  tab: 'Tab',
  container: 'Container GROUP GRID PAGER',
  customButton: 'CustomButton push toggle BUTTON',
  fader: 'Fader faderh faderv FADER',
  knob: 'Knob rotaryh RADIAL',
  encoder: 'encoder ENCODER',
  xy: 'xy XY',
  radar: 'RADAR',
  radio: 'RADIO',
  box: 'BOX',
  leds: 'Leds led',
  monitor: 'Monitor',
  multiSlider: 'MultiSlider multifaderv',
  multiBall: 'Multiball',
  range: 'Range',
  text: 'Text labelh labelv LABEL TEXT',
  pads: 'Pads',
  switches: 'Switches multitoggle',
  menu: 'LemurMenu',
  ringArea: 'RingArea',
  breakpoint: 'Breakpoint',
  clock: 'timev',
  battery: 'batteryh',
  placeholder: 'Canvas',
};
const kindOfClass = (name: string) => Object.keys(KINDS).find((kind) => KINDS[kind]!.split(' ').includes(name))!;

const rows = lacking('corpus')
  ? []
  : readFileSync(join(CORPUS, 'surfaces/SOURCES.md'), 'utf8')
      .split('\n')
      .filter((line) => /^\| (lemur|touchosc)\//.test(line))
      .map((line) => line.split('|').map((cell) => cell.trim()))
      .map(([, path, , , , notes, total, classes]) => ({
        path: path!,
        notes: notes!,
        total: Number(total),
        classes: classes!,
      }));
const opened = new Map<string, ReturnType<typeof readCorpus>>();
const open = (path: string) => opened.get(path) ?? opened.set(path, readCorpus(path)).get(path)!;
const tally = (kinds: string[]) =>
  Object.fromEntries([...new Set(kinds)].map((kind) => [kind, kinds.filter((each) => each === kind).length]));

describe.skipIf(lacking('corpus'))('real files', () => {
  it('have the listed objects, classes, scripts and MIDI bindings [LEM-33] [LEM-34] [LEM-35]', async () => {
    expect(rows).toHaveLength(22);
    for (const { path, notes, total, classes } of rows) {
      const { counts, objects, records, format, report } = await open(path);
      const wanted = classes
        .split(', ')
        .flatMap((entry) => range(Number(entry.split(' ')[1])).map(() => kindOfClass(entry.split(' ')[0]!)));
      // The root of a .tosc file and the sheets of its pagers are groups too.
      const kindOf = ({ widget: { kind } }: SurfaceObject) =>
        format === 'tosc' && (kind === 'page' || kind === 'tab') ? 'container' : kind;
      const found = objects.slice(Number(format === 'jzlib')).map(kindOf);
      const listed = Number(/(\d+) (script|Lua|MIDI)/.exec(notes)![1]);
      const wires = records.flatMap((record) => (record.wires ?? []) as { kind: string }[]);
      const there = format === 'touchosc' ? wires.filter(({ kind }) => kind === 'midi') : records.filter(isScript);
      expect([format, counts.objects, tally(found), there.length], path).toEqual([
        path.split('.').at(-1),
        total,
        tally(wanted),
        listed,
      ]);
      expect(
        report.filter(({ isLoss }) => isLoss),
        path,
      ).toEqual([]);
    }
  });

  it('come back from .jzml as they were, and Lemur’s keep every attribute [LEM-33]', async () => {
    const flat = (element: Element): Element[] => [element, ...element.children.flatMap(flat)];
    const keyed = (bytes: Uint8Array) => {
      const windows = flat(scanMarkup(new TextDecoder().decode(bytes), LEMUR).top).filter(
        ({ name }) => name === 'WINDOW',
      );
      const entries = windows.flatMap((window, at) =>
        [window, ...window.children.filter(({ name }) => name !== 'WINDOW')].flatMap(({ name, attributes }) =>
          [...attributes].map(([key, value]) => `${at} ${name} ${attributes.get('name')} ${key}=${value}`),
        ),
      );
      return new Set(entries.filter((entry) => !/ osc_message=/.test(entry)));
    };
    for (const { path } of rows.filter(({ total, path }) => total < 40 || path === 'lemur/eos.jzml')) {
      const { file, format } = await open(path);
      const { bytes } = await writeSurface(file, format === 'jzlib' ? 'a.jzlib' : 'a.jzml');
      expect(byId((await readSurface(bytes)).records), path).toEqual(byId(file.records));
      const written = keyed(bytes);
      if (path.startsWith('lemur'))
        expect(
          [...keyed(corpusBytes(path))].filter((entry) => !written.has(entry)),
          path,
        ).toEqual([]);
    }
  });

  it('of Lemur 2 have code that compiles and runs [LEM-33]', async () => {
    for (const { path } of rows.filter(({ notes }) => /version 20|module/.test(notes))) {
      const { records, objects, play, said } = await open(path);
      const { surface, mirror, frames, notices, tap } = play();
      for (const { id } of objects.filter(({ parent }) => parent)) {
        surface.showPage(surface.tree.lineTo(id)[0]!.id);
        tap(id, 0.3, 0.6);
        frames(1);
      }
      expect([faultsOf(new SurfaceTree(records)), said, mirror.faults.value, notices], path).toEqual([[], [], [], []]);
    }
    // A script keeps the fourth point of this envelope level with the third.
    const { play, id } = await open('lemur/adsr.jzlib');
    const { feed, frames, value } = play();
    feed('osc * /Breakpoint/y fffff 0 1 0.25 0.75 0');
    frames(1);
    expect(value(id('Breakpoint'), 'y')).toEqual([0, 1, 0.25, 0.25, 0]);
  });

  it('play the step sequencer, whose host sends the position and is sent the pattern [LEM-33]', async () => {
    const { play, id } = await open('lemur/step-sequencer.jzml');
    const { surface, feed, tap, sent, frames, value } = play();
    const live = (name: string) => surface.objects.get(id(name))!;
    const to = 'osc 127.0.0.1:9000 /Livestep';
    expect(live('direction').values.labels).toEqual(['forwards', 'backwards', 'for/back', 'back/for', 'random']);

    for (const step of [0, 1]) {
      const light = range(64).map((at) => Number(at === step));
      feed(`osc * /Livestep/pos_light ${'f'.repeat(64)} ${light.join(' ')}`);
      expect(['Pitch', 'Octave', 'Velocity', 'Duration'].map((name) => value(id(name), 'light'))).toEqual(
        range(4).map(() => light),
      );
    }
    expect(sent()).toEqual([]);

    // The third step, seven semitones up.
    tap(id('Pitch'), 2.5 / 64, 7 / 11);
    expect(sent()).toEqual([
      `${to}/Pitch/x ${'f'.repeat(64)} ${range(64)
        .map((at) => (at === 2 ? 7 : 0))
        .join(' ')}`,
    ]);
    tap(id('interval'), 0.5, 1 - 2.5 / 7);
    frames(1);
    expect(sent()).toEqual([`${to}/interval/sel f 7`, `${to}/interval/sel f 21`]);

    tap(id('showEditor'));
    tap(id('EditUp'));
    expect(sent()).toEqual([`${to}/editor/EditUp/x f 1`]);
    feed('osc * /Livestep/showHide si Octave 0');
    expect(live('Octave').isVisible).toBe(false);
  });

  it('of a later Lemur play but for what the report names [LEM-33]', async () => {
    const { said, counts } = await open('lemur/eos.jzml');
    expect(counts.placeholders).toBe(4);
    expect(said.filter((line) => line.includes('class "Canvas"'))).toHaveLength(4);
    expect(
      said.filter((line) => /BattDisplay\w*\.draw: This code does not run.*no function canvas_clear/.test(line)),
    ).toHaveLength(4);
    const { play, id } = await open('lemur/pitchbend.jzml');
    const { touch, frames, sent } = play();
    touch('down', id('Pitchbend'), 0.5, 0.999999);
    frames(2);
    touch('up', id('Pitchbend'), 0.5, 1);
    frames(2);
    expect([...new Set(sent().filter((line) => line.startsWith('midi')))]).toEqual([
      'midi synth E0 7F 7F',
      'midi synth E0 00 40',
    ]);
  });

  it('of TouchOSC send what their hosts expect [LEM-34] [LEM-35]', async () => {
    const sequencer = await open('touchosc/sequencer.touchosc');
    const steps = sequencer.play();
    steps.tap(sequencer.id('multitoggle7'), 0.3, 0.9);
    expect(steps.sent()).toEqual(['osc 127.0.0.1:9000 /tsseq/edit/stepgrid/4/2 f 1']);

    const thrill = await open('touchosc/xy-midi.touchosc');
    const pad = thrill.play();
    pad.tap(thrill.id('thrillbutton'));
    expect(pad.sent().filter((line) => line.startsWith('midi'))).toEqual([
      'midi synth 90 3C 7F',
      'midi synth 90 3C 00',
    ]);

    const cues = await open('touchosc/showcue-phone.tosc');
    const show = cues.play();
    show.feed('osc * /mix16showcue/playingcue/name s Overture');
    expect([...show.surface.objects.values()].filter(({ values }) => values.content === 'Overture')).toHaveLength(1);
    expect(cues.said.filter((line) => line.includes('Lua'))).toHaveLength(5);
  });
});
