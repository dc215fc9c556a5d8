import { describe, expect, it } from 'vitest';
import { playSurface, widget } from '../../../../tests/support/surfaces';
import { createRecord } from '../../base/record-kinds';
import { customMidiRecord } from './custom-midi-record';

describe('a custom MIDI message with a fault', () => {
  it('sends nothing rather than a wrong note, and its test says why [LEM-24] [SRF-8]', () => {
    const { tap, tell, sent, notices } = playSurface(
      widget('A', 'customButton', [0, 0, 100, 100]),
      createRecord(customMidiRecord, 'chord', { owner: 'A', name: 'chord', number: '{60, nope}' }),
    );
    tap('A');
    tell({ type: 'test', record: 'chord', wire: 0 });
    expect([sent(), notices]).toEqual([[], ['chord: one of its expressions has a fault']]);
  });
});
