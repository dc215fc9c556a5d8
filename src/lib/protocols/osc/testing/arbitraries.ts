import fc from 'fast-check';
import { IMPLIED_VALUES, type OscPacket, type OscValue, shapedMessage } from '../message';

const words = fc
  .string({
    unit: fc.oneof(
      fc.constantFrom(...'ab #"\\\n\t“é\ufeff'),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    ),
  })
  .filter((each) => !each.includes('\0'));
const unsigned64 = fc.bigInt(0n, 2n ** 64n - 1n);
const fourBytes = fc.uint8Array({ minLength: 4, maxLength: 4 });
const notMinusZero = (value: number) => !Object.is(value, -0);

const VALUES: Record<string, fc.Arbitrary<OscValue>> = {
  i: fc.integer(),
  f: fc.float().filter(notMinusZero),
  d: fc.double().filter(notMinusZero),
  h: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  t: unsigned64,
  s: words,
  S: words,
  c: fc.constantFrom(...'aZ #"'),
  b: fc.uint8Array(),
  m: fourBytes,
  r: fourBytes,
  ...Object.fromEntries(Object.entries(IMPLIED_VALUES).map(([tag, value]) => [tag, fc.constant(value)])),
};

type Arguments = { tags: string; values: OscValue[] };
const join = (list: Arguments[]): Arguments => ({
  tags: list.map(({ tags }) => tags).join(''),
  values: list.flatMap(({ values }) => values),
});
const single = fc.oneof(
  ...Object.entries(VALUES).map(([tag, value]) => value.map((each): Arguments => ({ tags: tag, values: [each] }))),
);
const array = (item: fc.Arbitrary<Arguments>) =>
  fc
    .array(item, { maxLength: 3 })
    .map(join)
    .map(({ tags, values }) => ({ tags: `[${tags}]`, values }));

export const messages = fc
  .tuple(words, fc.array(fc.oneof({ weight: 6, arbitrary: single }, array(fc.oneof(single, array(single))))).map(join))
  .map(([name, { tags, values }]) => shapedMessage(`/${name}`, tags, values));

const bundleOf = (element: fc.Arbitrary<OscPacket>) =>
  fc.record({ timeTag: unsigned64, elements: fc.array(element, { maxLength: 3 }) }, { noNullPrototype: true });

export const packets: fc.Arbitrary<OscPacket> = fc.oneof(messages, bundleOf(fc.oneof(messages, bundleOf(messages))));
