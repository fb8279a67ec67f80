// The C functions that a monitor may need, each after those that it uses. `@` is the monitor's name.
import { PREFIX } from './text';

const SOURCE = `
/* Truth values are 0 and 1, or 2 where a comparison has none. */
static inline int @not(int a) { return a == 2 ? 2 : !a; }

static inline int @and(int a, int b) { return a == 0 || b == 0 ? 0 : a > b ? a : b; }

static inline int @or(int a, int b) { return a == 1 || b == 1 ? 1 : a > b ? a : b; }

static inline int @xor(int a, int b) { return a == 2 || b == 2 ? 2 : a != b; }

/* A truth value that the verdict depends on. */
static inline bool @needed(bool *failed, int truth) {
  if (truth == 2) *failed = true;
  return truth == 1;
}

/* Keeps a bit, and gives the one from \`length\` steps before. */
static inline bool @delay(uint8_t *bits, uint32_t *at, uint32_t length, bool value) {
  const uint8_t mask = (uint8_t)(1u << (*at % 8));
  uint8_t *const byte = &bits[*at / 8];
  const bool earlier = (*byte & mask) != 0;
  *byte = (uint8_t)(value ? *byte | mask : *byte & ~mask);
  *at = *at + 1 == length ? 0 : *at + 1;
  return earlier;
}

static inline bool @finite(double x) { return x >= -DBL_MAX && x <= DBL_MAX; }

static inline double @size(double x) { return x < 0 ? -x : x; }

/* A number is within \`error\` of \`value\`, and has no value if that is negative. If \`d\` is not 0, it is exactly
   n / d. A \`plain\` one is the shortest decimal that gives the double \`value\`, as a log would print it. */
typedef struct { int64_t n, d; double value, error; bool plain; } @number;

static inline @number @none(void) {
  const @number none = { 0, 0, 0, -1, false };
  return none;
}

static inline @number @near(double value, double error) {
  @number a = @none();
  error = (error + @size(value) * 2 * DBL_EPSILON) * (1 + 8 * DBL_EPSILON) + DBL_MIN;
  if (@finite(value) && @finite(error)) { a.value = value; a.error = error; }
  return a;
}

/* Euclid's algorithm, which takes at most 91 rounds. */
static inline int64_t @gcd(int64_t a, int64_t b) {
  while (b != 0) { const int64_t rest = a % b; a = b; b = rest; }
  return a < 0 ? -a : a;
}

static inline @number @ratio(int64_t n, int64_t d) {
  @number a = @near((double)n / (double)d, 0);
  if (n != INT64_MIN) {
    const int64_t common = d == 1 ? 1 : @gcd(n, d);
    a.n = n / common;
    a.d = d / common;
    a.plain = a.d == 1 && @size(a.value) < 1e15;
  }
  return a;
}

static inline @number @whole(int64_t n) { return @ratio(n, 1); }

static inline @number @real(double x) {
  @number a = @near(x, 0);
  int64_t scale = 1;
  int places;
  for (places = 0; places < 18 && @size(x) * (double)scale < 1e15; places++, scale *= 10) {
    const int64_t digits = (int64_t)(x * (double)scale + (x < 0 ? -0.5 : 0.5));
    const double back = (double)digits / (double)scale;
    if (back <= x && back >= x) { a = @ratio(digits, scale); break; }
  }
  a.plain = a.error >= 0;
  return a;
}

static inline @number @counted(int truth) { return truth == 2 ? @none() : @whole(truth); }

/* Whether a * b fits. */
static inline bool @fits(int64_t a, int64_t b) {
  return a == 0 || (b < 0 ? -b : b) <= INT64_MAX / (a < 0 ? -a : a);
}

static inline @number @negative(@number a) {
  a.n = -a.n;
  a.value = -a.value;
  return a;
}

static inline @number @abs(@number a) { return a.value < 0 ? @negative(a) : a; }

static inline @number @add(@number a, @number b) {
  if (a.error < 0 || b.error < 0) return @none();
  if (a.d != 0 && b.d != 0) {
    const int64_t common = @gcd(a.d, b.d), left = b.d / common, right = a.d / common;
    if (@fits(a.n, left) && @fits(b.n, right) && @fits(a.d, left)) {
      const int64_t x = a.n * left, y = b.n * right;
      if (y < 0 ? x >= -INT64_MAX - y : x <= INT64_MAX - y) return @ratio(x + y, a.d * left);
    }
  }
  if (a.d != 0 && a.n == 0) return b;
  if (b.d != 0 && b.n == 0) return a;
  if (a.plain && b.plain && a.value <= -b.value && a.value >= -b.value) return @whole(0);
  return @near(a.value + b.value, a.error + b.error);
}

static inline @number @subtract(@number a, @number b) { return @add(a, @negative(b)); }

static inline @number @multiply(@number a, @number b) {
  if (a.error < 0 || b.error < 0) return @none();
  if ((a.d != 0 && a.n == 0) || (b.d != 0 && b.n == 0)) return @whole(0);
  if (a.d != 0 && b.d != 0 && @fits(a.n, b.n) && @fits(a.d, b.d)) return @ratio(a.n * b.n, a.d * b.d);
  return @near(a.value * b.value, @size(a.value) * b.error + @size(b.value) * a.error + a.error * b.error);
}

static inline @number @divide(@number a, @number b) {
  const double size = @size(b.value);
  if (b.error < 0 || size <= 2 * b.error) return @none();
  if (b.d != 0) return @multiply(a, @ratio(b.n < 0 ? -b.d : b.d, b.n < 0 ? -b.n : b.n));
  return @multiply(a, @near(1 / b.value, b.error / (size - b.error) / size));
}

/* Drops the remainder of whole numbers. */
static inline @number @quotient(@number a, @number b) {
  if (a.d == 0 || b.d == 0 || b.n == 0) return @none();
  return a.d == 1 && b.d == 1 ? @whole(a.n / b.n) : @divide(a, b);
}

static inline @number @remainder(@number a, @number b) {
  const @number times = @divide(a, b);
  return times.d == 0 ? @none() : @subtract(a, @multiply(b, @whole(times.n / times.d)));
}

static inline @number @bits(@number a, char op, @number b) {
  if (a.d != 1 || b.d != 1) return @none();
  if (op == '&' || op == '|' || op == '^') return @whole(op == '&' ? a.n & b.n : op == '|' ? a.n | b.n : a.n ^ b.n);
  if (b.n < 0 || b.n > 31) return @none();
  if (op == '<') return @multiply(a, @whole((int64_t)1 << b.n));
  return @whole(a.n < 0 ? ~(~a.n >> b.n) : a.n >> b.n);
}

/* -1, 0 or 1, or 2 if rounding or a missing value hides the order. */
static inline int @order(@number a, @number b) {
  @number difference;
  if (a.plain && b.plain) return (a.value > b.value) - (a.value < b.value);
  if (a.d != 0 && b.d != 0 && @fits(a.n, b.d) && @fits(b.n, a.d)) return (a.n * b.d > b.n * a.d) - (a.n * b.d < b.n * a.d);
  difference = @subtract(a, b);
  if (difference.d != 0) return (difference.n > 0) - (difference.n < 0);
  return difference.error < 0 || @size(difference.value) <= difference.error ? 2 : difference.value > 0 ? 1 : -1;
}

static inline int @less(@number a, @number b) {
  const int order = @order(a, b);
  return order == 2 ? 2 : order < 0;
}

static inline int @equal(@number a, @number b) {
  const int order = @order(a, b);
  return order == 2 ? 2 : order == 0;
}

static inline @number @choose(int truth, @number a, @number b) { return truth == 2 ? @none() : truth ? a : b; }

static inline @number @min(@number a, @number b) {
  const int less = @less(a, b);
  if (less != 2 || a.error < 0 || b.error < 0) return @choose(less, a, b);
  return @near(a.value < b.value ? a.value : b.value, a.error + b.error);
}

static inline @number @max(@number a, @number b) { return @negative(@min(@negative(a), @negative(b))); }
`;

const DEFINITIONS = SOURCE.trim()
  .split('\n\n')
  .map((text) => ({ name: (/@(\w+)(\(|;$)/.exec(text) as RegExpExecArray)[1], text: text.replaceAll('@', PREFIX) }));

export const HELPER_NAMES = DEFINITIONS.map(({ name }) => name);

/** The definitions that some code needs, in order. */
export function helpersFor(code: string): string[] {
  const namesIn = (text: string): string[] => text.split(PREFIX).map((piece) => /^\w*/.exec(piece)?.[0] ?? '');
  const needed = new Set(namesIn(code));
  for (const { name, text } of DEFINITIONS.toReversed())
    if (needed.has(name)) for (const other of namesIn(text)) needed.add(other);
  return DEFINITIONS.filter(({ name }) => needed.has(name)).map(({ text }) => text);
}
