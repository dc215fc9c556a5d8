import { describe, expect, it } from 'vitest';
import { defined, script, userFunction } from '../../../../tests/support/surface-code';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import { range } from '../../base/numbers';
import type { DocRecord } from '../../base/records';
import { RISK_CATEGORIES } from '../../engine/risk';
import { faultsOf } from './faults';

const fader = (name: string, given = {}) => widget(name, 'fader', [0, 0, 100, 400], {}, given);

/** With a fader F that has a variable `out`. */
function played(...records: DocRecord[]) {
  const playing = playSurface(fader('F'), variable('F', 'out'), ...records);
  return {
    ...playing,
    set: (value: number) => playing.tell({ type: 'set', object: 'F', variable: 'x', value }),
    out: () => playing.value('F', 'out'),
    midi: () => playing.sent().map((line) => line.replace('midi synth ', '')),
    faults: () => playing.mirror.faults.value.map(({ path, message }) => `${path}: ${message.en}`),
  };
}

function resultOf(source: string, ...records: DocRecord[]) {
  const { set, out, faults } = played(script('F', 's', source), ...records);
  set(1);
  expect(faults()).toEqual([]);
  return out();
}

describe('scripts', () => {
  it.each([
    ['decl a = 1, b; a += 4; a *= 3; a -= 1; a /= 2; out = {a++, ++a, b--, --b};', [7, 9, 0, -2]],
    ['decl v = {1,2}, w = v; v[0]++; v[3] = 5; v[1,2] = {7,8}; out = {v, w};', [2, 7, 8, 5, 1, 2]],
    ['for (decl i = 0; i < 9; i++) { if (i == 1) continue; else if (i > 3) break; else out[i] = i; }', [0, 0, 2, 3]],
    ['decl i = 9; do out++; while (i < 3); while (1) { if (++i > 11) return; out += 10; }; out = 0;', 21],
    ['0 && out++; 1 || out++; /* neither */ if ({0,1}) out += 5;', 5],
  ])('have statements: %s [LEM-32]', (source, result) => expect(resultOf(source)).toEqual(result));

  it('are called with arguments, from scripts and expressions [LEM-32]', () => {
    const factorial = script('', 'factorial', 'if (n < 2) return 1; return n * factorial(n - 1);', {
      runs: 'manual',
      parameters: 'n',
    });
    expect(resultOf('out = {factorial(5), six};', factorial, defined('F', 'six', 'factorial(x*3)'))).toEqual([120, 6]);
  });

  it('run on an expression by its trigger, unless they are off [LEM-32]', () => {
    const counter = script('F', 's', 'out++;', { expression: 'x > 0.5', trigger: 'up' });
    const { set, out, edit } = played(counter);
    [0.2, 0.6, 0.9, 0, 1, 0].forEach(set);
    edit([{ ...counter, enabled: false }]);
    set(1);
    expect(out()).toBe(2);
  });

  it('send for the switch that is on [LEM-31]', () => {
    const { tap, midi } = played(
      widget('S', 'switches', [200, 0, 400, 100], { column: 4, row: 1 }),
      script('S', 's', 'ctlout(0, 20+firstof(x), 127, 2);'),
    );
    tap('S', 0.9, 0.5);
    expect(midi()).toEqual(['B1 17 7F']);
  });

  it('choose a tab, and name what lies on it without the tab [LEM-31]', () => {
    const tabs = ['One', 'Two'].map((name, order) => widget(name, 'tab', [0, 0, 9, 9], {}, { parent: 'Box', order }));
    const box = [widget('Box', 'container', [0, 0, 9, 9]), ...tabs, fader('In', { parent: 'Two' })];
    expect(resultOf('selecttab(Box, 1); Box.In.x = 0.5; out = {Box.tab, Box.In.x};', ...box)).toEqual([1, 0.5]);
  });

  it('work keys and the mouse only with consent, and let go on panic [LEM-31]', () => {
    const { set, sent, feed, replay, faults } = played(
      script('F', 's', "keycomboout(0, 1, 0, 1, 'z'); keyout(0, 97, 1); mousemove(0, 0.25, 1); mouselbutton(0, 1);"),
    );
    const allow = (allowed: readonly string[]) => replay.engine.update(replay.projectId, undefined, { allowed });
    allow([]);
    set(0.5);
    expect([sent(), faults()]).toEqual([[], ['F.s: Not sent: its action has not been allowed']]);
    allow(RISK_CATEGORIES);
    set(1);
    expect([sent(), faults()]).toMatchInlineSnapshot(`
      [
        [
          "key os down ControlLeft",
          "key os down ShiftLeft",
          "key os down KeyZ",
          "key os up KeyZ",
          "key os up ShiftLeft",
          "key os up ControlLeft",
          "key os down KeyA",
          "mouse os place x 0.25 share",
          "mouse os place y 1 share",
          "mouse os down left",
        ],
        [],
      ]
    `);
    feed('osc * /app/panic');
    expect(sent().filter((line) => !line.startsWith('midi'))).toMatchInlineSnapshot(`
      [
        "command app /app/panic",
        "mouse os up left",
        "key os up KeyA",
      ]
    `);
  });

  it('run on load, and on each frame for as long as they are there [LEM-32]', () => {
    const { out, frames, edit, midi, replay } = played(
      script('F', 'first', 'out = 100; ctlout(0, 1, 2, 1);', { runs: 'load' }),
      script('F', 'each', 'out++;', { runs: 'frame' }),
    );
    frames(60);
    expect([out(), midi()]).toEqual([160, ['B0 01 02']]);
    edit([script('F', 'first', 'out = 7; ctlout(0, 1, 2, 1);', { runs: 'load' })], ['F.each']);
    frames(3);
    expect([out(), midi(), replay.engine.runtime.scheduler.size]).toEqual([7, [], 0]);
  });

  it('run on OSC at their path or an address of their own [LEM-32]', () => {
    const { feed, out, edit } = played(
      script('F', 'hear', 'out = OSC_ARGS;', { runs: 'osc' }),
      script('F', 'other', 'out += args[1];', { runs: 'osc', address: '/add', parameters: 'args' }),
    );
    feed('osc * /F/hear is 3 "a"');
    expect(out()).toEqual([3, 'a']);
    edit([fader('F', { name: 'G' })]);
    feed('osc * /G/hear i 1', 'osc * /F/hear i 9', 'osc * /add ff 0 2', 'osc * /add ff 0 2', 'osc * /other f 1');
    expect(out()).toBe(5);
  });

  it('run on MIDI of their type, target, channels and numbers [LEM-32]', () => {
    const on = (name: string, given: object) =>
      script('F', name, 'out = {out, MIDI_ARGS};', { runs: 'midi', ...given });
    const { feed, out } = played(
      on('cc', { firstChannel: 2, lastChannel: 3, lastNumber: 7 }),
      on('bend', { message: 'pitchBend' }),
      on('sysex', { message: 'sysex' }),
      on('elsewhere', { target: 1 }),
    );
    feed(
      ...['B0 07 01', 'B1 07 02', 'B1 08 03', '91 07 04', 'E0 00 40', 'F0 0A 0B F7'].map(
        (bytes) => `midi controller ${bytes}`,
      ),
    );
    expect(out()).toEqual([0, 7, 2, 2, 8192, 8192, 1, 10, 11]);
  });

  it('shape a value before it is sent, and set themselves off once a frame at most', () => {
    const { set, sent, out, frames } = played(
      variable('F', 'x', { wires: [wire('osc')] }),
      script('F', 'limit', 'x = min(x, 0.5); if (!out) out = 1;'),
      script('F', 'again', 'out++;', { expression: 'out' }),
    );
    set(1);
    frames(10);
    expect([sent(), out()]).toEqual([['osc 127.0.0.1:9000 /F/x f 0.5'], 12]);
  });

  it('find, read and change objects [LEM-31]', () => {
    const { set, out, value, mirror, surface, faults } = played(
      page('Other', 1),
      fader('Box', { parent: 'Other' }),
      ...['A', 'B'].flatMap((name, order) => [fader(name, { parent: 'Box', order }), variable(name, 'n')]),
      defined('F', 'width', 'getobjectrect(Box.A)[2]'),
      script(
        'F',
        's',
        `
        for (decl each = getfirst(Box); each; each = getnext(each)) each.n = ++out;
        setobjectrect(findobject('Box.A'), {1, 2, 30, 40});
        setattr(findobject('B'), 'capture', 0);
        setexpression(Box.B, 'x', 0.25);
        show(Box, 0);
        show(findobject('Nothing'), 0);
        selectinterface(1);
        out = {Box.A.n, getexpression(Box.B, 'n'), getattribute(getparent(Box.A), 'name'), getattribute(Box.B, 'capture'),
          getobject() == F, getfirst(F), getparent(getparent(F)), getattributelist(F)[0]};`,
      ),
    );
    set(1);
    expect([out(), faults()]).toEqual([[1, 2, 'Box', 0, 1, 0, 0, 'rect'], []]);
    expect([value('F', 'width'), value('B'), surface.objects.get('Box')!.isVisible, mirror.page.value]).toEqual([
      30,
      0.25,
      false,
      surface.pageId,
    ]);
    expect(surface.pageId).toBe('Other');
  });

  it('send MIDI and OSC [LEM-31]', () => {
    const { set, midi } = played(
      script(
        'F',
        's',
        `noteout(0, {60, 64}, 300, 16); pitchbendout(0, 0.5, 0, 1, 1);
        midiout(0, {0xC0, 5, 0xF0, 1, 0xF7}); oscout(0, '/a/' + 1, {2, 'b'});`,
      ),
    );
    set(1);
    expect(midi()).toEqual(['9F 3C 7F', '9F 40 7F', 'E0 00 40', 'C0 05', 'F0 01 F7', 'osc 127.0.0.1:9000 /a/1 fs 2 b']);
  });

  it.each([
    ['midiout(0, {0x90, 60});', 'Not sent: '],
    ["oscout(0, 'a', 1);", 'Not sent: An OSC address starts with a slash.'],
    ['ctlout(8, 1, 1, 1);', 'Not sent: there is no target 8'],
    ["setattribute(F, 'colour', 1);", 'F has nothing called colour.'],
    ['setobjectrect(F, 1);', 'rect cannot be set to 1.'],
  ])('are warned of %s, and go on', (source, warning) => {
    const { set, out, faults, sent } = played(script('F', 's', `${source} out++;`));
    [1, 0].forEach(set);
    expect([out(), faults(), sent()]).toEqual([2, [expect.stringContaining(`F.s: ${warning}`)], []]);
  });

  it('let go of their notes on panic, when deleted, when stopped and on closing', () => {
    const holder = script('F', 's', 'noteout(0, 60, 100, 1); while (x == 1);');
    type Playing = ReturnType<typeof played>;
    for (const end of [
      ({ feed }: Playing) => feed('osc * /app/panic'),
      ({ edit }: Playing) => edit([], [holder.id]),
      ({ set }: Playing) => set(1),
      ({ replay }: Playing) => replay.engine.close(replay.projectId),
    ]) {
      const playing = played(holder);
      playing.set(0.5);
      end(playing);
      expect(playing.midi()).toContain('80 3C 00');
    }
  });
});

describe('runaway code', () => {
  it.each([
    ['for (;;);', 'It does not come to an end, or does too much at once.'],
    ['decl v = stretch(1, 4096); while (1) v = v + v;', 'It does not come to an end, or does too much at once.'],
    ['deep(1);', 'Calls of deep nest more than 64 deep.'],
    ['decl v = 1; while (1) v = {v, v};', 'A vector grew beyond 4096 items.'],
    ['out[1e9] = 1;', 'A vector grew beyond 4096 items.'],
    ['stretch(1, 1e12);', 'A vector grew beyond 4096 items.'],
    ["decl s = 'a'; while (1) s += s;", 'A text grew beyond 4096 characters.'],
  ])('is stopped and named while the surface plays on: %s [LEM-32]', (source, reason) => {
    const bad = script('F', 'bad', `// Line 1\n${source}`);
    const { set, midi, notices, faults, edit } = played(
      bad,
      userFunction('', 'deep', 'a', 'deep(a)'),
      script('F', 'good', 'ctlout(0, 1, x, 1);'),
    );
    [1, 0].forEach(set);
    expect([midi(), notices]).toEqual([['B0 01 01', 'B0 01 00'], [`F.bad, line 2: Stopped. ${reason}`]]);
    expect(faults()).toEqual([`F.bad: Stopped. ${reason}`]);
    edit([{ ...bad, source: '' }]);
    expect(faults()).toEqual([]);
  });

  it('shares one budget, and the greediest goes when that is never enough', () => {
    const busy = (name: string, turns: number) =>
      script('F', name, `out++; for (decl i = 0; i < ${turns}; i++) setattribute(0, '', 0);`, { runs: 'frame' });
    const { frames, out, faults } = played(...range(12).map((at) => busy(`s${at}`, at === 7 ? 1000 : 400)));
    frames(1);
    expect([(out() as number) < 7, faults()]).toEqual([true, []]);
    frames(42);
    expect(faults().length).toBeGreaterThanOrEqual(7);
    expect(faults().join()).toContain('F.s7: Stopped. All code together');
  });

  it('with an unknown function is off, and nothing else is [LEM-32]', () => {
    const { set, out, surface } = played(
      script('F', 'draw', 'out = 9;\ncanvas_fill(1);'),
      script('F', 'good', 'out += 1 + draw();'),
    );
    set(1);
    expect([out(), faultsOf(surface.tree)]).toMatchObject([
      1,
      [{ id: 'F.draw', line: 2, unknownFunction: 'canvas_fill' }],
    ]);
  });
});
