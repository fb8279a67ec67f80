// NuSMV's constants of a fixed number of bits.
const WORD_CONSTANT = /^(-?)0([us]?)([bodh])(\d{0,4})_([\da-f][\da-f_]*)$/i;

const BASES: Readonly<Record<string, { prefix: string; digits: RegExp; bits: number }>> = {
  b: { prefix: '0b', digits: /^[01]+$/, bits: 1 },
  o: { prefix: '0o', digits: /^[0-7]+$/, bits: 3 },
  d: { prefix: '', digits: /^\d+$/, bits: 0 },
  h: { prefix: '0x', digits: /^/, bits: 4 },
};

/** The number that NuSMV's `0ud8_5`, `-0sd8_5` or `0sb4_1111` stands for. */
export function wordConstantOf(text: string): bigint | undefined {
  const [, minus, sign, base, width, written] = WORD_CONSTANT.exec(text) ?? [];
  if (!base) return undefined;
  const { prefix, digits: allowed, bits } = BASES[base.toLowerCase()];
  const digits = written.replaceAll('_', '');
  const isSigned = sign.toLowerCase() === 's';
  if (!allowed.test(digits) || (minus && !isSigned)) return undefined;
  const size = Number(width) || bits * digits.length;
  const magnitude = BigInt(prefix + digits);
  if (size === 0 || magnitude >> BigInt(size) > 0n) return undefined;
  return isSigned ? BigInt.asIntN(size, minus ? -magnitude : magnitude) : magnitude;
}
