const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** A decimal number without leading or trailing zeros. */
export interface Decimal {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

export function parseDecimal(text: string): Decimal | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole + fraction === '') return undefined;
  const point = whole.length + Number(exponent);
  const digits = ('0'.repeat(Math.max(-point, 0)) + whole + fraction).padEnd(point, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return {
    negative: sign === '-' && end > 0,
    whole: digits.slice(0, Math.max(point, 0)).replace(/^0+/, ''),
    fraction: digits.slice(Math.max(point, 0), end),
  };
}

/** Pads to the scale, and never cuts digits off. */
export function formatDecimal({ negative, whole, fraction }: Decimal, scale = 0): string {
  const places = fraction.padEnd(scale, '0');
  return `${negative ? '-' : ''}${whole || '0'}${places && `.${places}`}`;
}

/** `dividend / divisor`, rounded half away from zero, where the quotient counts units of the last place. */
export function formatQuotient(dividend: bigint, divisor: bigint, scale: number): string {
  const magnitude = dividend < 0n ? -dividend : dividend;
  const units = (2n * magnitude + divisor) / (2n * divisor);
  const digits = String(units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  const negative = dividend < 0n && units > 0n;
  return formatDecimal({ negative, whole: digits.slice(0, point), fraction: digits.slice(point) });
}
