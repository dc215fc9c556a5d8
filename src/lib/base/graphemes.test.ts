import { expect, it } from 'vitest';
import { graphemeAt, graphemesOf } from './graphemes';

it('keeps marks, flags and joined emoji whole, wherever they fall in a long text [STU-9]', () => {
  const signs = Array.from({ length: 300 }, () => ['e\u0301', '🇩🇪', '𠮟', '👩‍👩‍👧', 'น้', 'x']).flat();
  expect(graphemesOf(signs.join(''))).toEqual(signs);
});

it('finds the sign round an offset', () => {
  expect([graphemeAt('a🇩🇪b', 3), graphemeAt('a', 1)]).toEqual([[1, 5], undefined]);
});
