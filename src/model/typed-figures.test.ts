import { describe, expect, test } from 'vitest';
import { createRandom } from '../solver/random';
import { clockText } from './clock';
import { type FigureRules, figureFrom, hoursFrom, timeFrom, timeText } from './typed-figures';
import { itemsFrom } from './typed-lists';
import { fixed, plain, rough, signed } from './wording';

describe('a number', () => {
  test.each<[string, number, FigureRules?]>([
    ['1,000', 1000],
    ['1,013.39', 1013.39],
    ['1.013,39', 1013.39],
    ['1.000.000', 1e6],
    ['1.250', 1.25],
    ['10 000', 1e4],
    ['10\u202f000,5', 10000.5],
    ['1’000', 1000],
    ['−3.05', -3.05],
    [' +14.20 ', 14.2],
    ['0,95', 0.95],
    ['0,950', 0.95],
    ['2,5', 2.5],
    ['1234,567', 1234.567],
    ['.5', 0.5],
    ['5.', 5],
    ['1E-3', 0.001],
    ['1.1K', 1100],
    ['2M', 2e6],
    ['0x10', 16],
    ['１２', 12],
    ['95%', 0.95, { max: 1 }],
    ['30 km/h', 30, { unit: 'km/h' }],
    ['52,091°', 52.091, { unit: '°' }],
    ['1,000 s', 1000, { unit: 'seconds' }],
    ['2m', 120, { unit: 'seconds' }],
    ['500ms', 0.5, { unit: 'seconds' }],
    ['1:30', 90, { unit: 'seconds' }],
    ['1:30', 90, { unit: 'minutes' }],
    ['1h30', 90, { unit: 'minutes' }],
    ['1,5 hours', 90, { unit: 'minutes' }],
    ['2 min 30 s', 2.5, { unit: 'minutes' }],
  ])('%s is %d', (text, value, rules) => expect(figureFrom(text, rules)).toBe(value));

  test.each([
    'ten',
    '9am',
    '1,2,3',
    '1,00,0',
    '1 2',
    '1.2.3',
    '1,000,5',
    '5%',
    '5m',
    '30 mph',
    '-',
    '.',
    '1e',
    '1e999',
  ])('%s is refused', (text) => expect(() => figureFrom(text)).toThrow(`“${text}” is not a number.`));

  test('a refusal says what is wanted', () => {
    expect(() => figureFrom(' ')).toThrow('It needs a number.');
    expect(() => figureFrom('0', { above: 0 })).toThrow('“0” is not a number above 0.');
    expect(() => figureFrom('2.5', { min: 1, integer: true })).toThrow('is not a whole number from 1 up.');
    expect(() => figureFrom('1,000', { min: 1, max: 256 })).toThrow('is not a number from 1 to 256.');
  });
});

describe('a time', () => {
  test.each([
    ['08:30', ['8:30', '8.30', '8,30', '0830', '830', '8h30', '8 h 30', '8.30am', '830 a.m.', '8.5', '8.30 Uhr']],
    ['09:00', ['9', '09', '9am', '9 AM', '9a', '9h', '9.00', '900', '9 o’clock']],
    ['21:00', ['9 pm', '9p.m.', '21', '2100']],
    ['12:00', ['noon', '12 Noon', '12pm', '12']],
    ['00:00', ['0', '0000', 'midnight', '12am']],
    ['00:09', ['0:09', '0009']],
    ['24:00', ['24:00', '24', '2400']],
    ['32:00', ['32:00', '32']],
    ['100:30', ['100:30']],
    ['08:30:30', ['8:30:30']],
  ])('on a clock, %s', (shown, texts) => {
    for (const text of texts) expect(timeText(timeFrom(text, { clock: true }), true), text).toBe(shown);
  });

  test.each(['8:75', '8.3', '8.75', '480', '99', '13pm', '9:', '-9', '28800', 'soon'])('%s is on no clock', (text) =>
    expect(() => timeFrom(text, { clock: true })).toThrow(`“${text}” is not a time of day`),
  );

  test('without a clock, a number is itself', () => {
    expect(['9', '8.30', '1,236', '9am', '08:30'].map((text) => timeFrom(text))).toEqual([9, 8.3, 1236, 540, 510]);
  });

  test.each<[string, string, (number | boolean | undefined)[]]>([
    ['8.30', '17', [510, 1020, true]],
    ['0830', '1020', [510, 620, true]],
    ['800', '1700', [480, 1020, true]],
    ['9am', 'midnight', [540, 1440, true]],
    ['', '18', [undefined, 1080, true]],
    ['480', '1020', [480, 1020, false]],
    ['0', '1440', [0, 1440, false]],
  ])('hours from %s to %s', (opens, closes, [early, late, clock]) =>
    expect(hoursFrom(opens, closes, { clock: true })).toEqual({ early, late, clock }),
  );

  test('hours that fit both readings can be taken as counts', () => {
    const flag = { clock: true, preferCounts: true };
    expect(hoursFrom('600', '1200', flag)).toEqual({ early: 600, late: 1200, clock: false });
    expect(hoursFrom('0600', '1200', flag)).toEqual({ early: 360, late: 720, clock: true });
    expect(hoursFrom('8', '17', flag)).toEqual({ early: 480, late: 1020, clock: true });
    expect(hoursFrom('08:00', '1020', flag)).toEqual({ early: 480, late: 1020, clock: true });
    expect(hoursFrom('8', '17')).toEqual({ early: 8, late: 17, clock: false });
  });
});

describe('a list', () => {
  const valuesOf = (text: string, rules?: FigureRules) => itemsFrom(text, rules).map((item) => figureFrom(item, rules));

  test.each<[string, number[], FigureRules?]>([
    ['1,2,3', [1, 2, 3]],
    ['100,200', [100, 200]],
    ['100,200,300', [100, 200, 300]],
    ['100 200', [100, 200]],
    ['0,1', [0, 1]],
    ['0.9,0.95,', [0.9, 0.95]],
    ['0.01,0.05 0.001', [0.01, 0.05, 0.001]],
    ['05,08,10', [5, 8, 10]],
    ['10,100, 500', [10, 100, 500]],
    ['1,2;3', [1, 2, 3], { integer: true }],
    ['100, 1,000, 10,000', [100, 1000, 10000]],
    ['100 1,000 10,000', [100, 1000, 10000]],
    ['100,1,000,10,000', [100, 1000, 10000]],
    ['1,000', [1000]],
    ['500, 1,500', [500, 1500]],
    ['2,500, 1,200', [2500, 1200]],
    ['1 000, 1 500', [1000, 1500]],
    ['1\u202f500 2\u202f500', [1500, 2500]],
    ['0,5; 10', [0.5, 10]],
    ['0,5, 1, 2', [0.5, 1, 2]],
    ['1 0,9', [1, 0.9], { max: 1 }],
    ['0,95', [0.95], { min: 0.5, max: 1 }],
    ['90 %, 95 %', [0.9, 0.95], { max: 1 }],
    ['1K,10K', [1000, 10000]],
    ['30 s, 1 min 30 s', [30, 90], { unit: 'seconds' }],
  ])('%s is %j', (text, values, rules) => expect(valuesOf(text, rules)).toEqual(values));

  test.each(['1,500,2,000', '0,05,0,1', '50,10, 20'])('%s is unclear', (text) =>
    expect(() => itemsFrom(text)).toThrow('Part the values with semicolons'),
  );

  test('a value out of range is not cut into values that fit', () => {
    expect(() => valuesOf('1,500, 2,500', { max: 1000 })).toThrow('“1,500” is not');
    expect(() => valuesOf('0,100', { min: 0.01 })).toThrow('“0” is not');
  });
});

test('whatever the app prints is read back', () => {
  const random = createRandom(1);
  const draw = () => (random.next() - 0.3) * 10 ** Math.floor(16 * random.next() - 6);
  const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });
  for (let round = 0; round < 500; round++) {
    const value = draw();
    expect(figureFrom(String(value))).toBe(value);
    for (const print of [plain, fixed, signed, rough, compact.format]) {
      const text = print(value).replace(/^-(0\.00)$/, '$1');
      expect(print(figureFrom(text))).toBe(text);
      expect(timeFrom(text)).toBe(figureFrom(text));
    }
    expect(timeFrom(timeText(value, true), { clock: true })).toBeCloseTo(value, 4);
    expect(timeFrom(clockText(value), { clock: true })).toBeCloseTo(Math.round(value), 4);

    const values = [draw(), draw(), draw()];
    for (const mark of [',', ', ', ' ', ';']) expect(itemsFrom(values.join(mark))).toEqual(values.map(String));
    expect(itemsFrom(values.map(plain).join('; '))).toEqual(values.map(plain));
    const ladder = [1, 10, 100].map((factor) => plain(factor * (100 + Math.abs(value))));
    expect(itemsFrom(ladder.join(', '))).toEqual(ladder);
  }
});
