import { formatDecimal, formatQuotient, parseDecimal } from './decimal.js';

test.each([
  ['0.1', 2, '0.10'],
  ['-007.50', 0, '-7.5'],
  ['-0.0', 2, '0.00'],
  ['.5', 1, '0.5'],
  ['1200', 0, '1200'],
  ['1.2e3', 2, '1200.00'],
  ['1e-7', 2, '0.0000001'],
  ['12345678901234567890.123', 2, '12345678901234567890.123'],
])('%s at scale %i is %s', (text, scale, expected) => {
  const decimal = parseDecimal(text);
  expect(decimal && formatDecimal(decimal, scale)).toBe(expected);
});

test.each(['', '.', '-', '1,5', '0x10', 'NaN', '1e9999', ' 1'])('%j is no decimal', (text) => {
  expect(parseDecimal(text)).toBeUndefined();
});

test.each([
  [5n, 2n, 2, '0.03'],
  [-5n, 2n, 2, '-0.03'],
  [-1n, 3n, 2, '0.00'],
  [1000n, 3n, 0, '333'],
])('%i / %i at scale %i rounds half away from zero to %s', (dividend, divisor, scale, expected) => {
  expect(formatQuotient(dividend, divisor, scale)).toBe(expected);
});
