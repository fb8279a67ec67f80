// C as text. Whatever users have written passes through `comment` or `Identifiers`, and so stays out of the code.

/** Stands for the monitor's name until the header is put together. No identifier or comment has it. */
export const PREFIX = '\0';

/** One line that nothing can end early: no delimiter, trigraph or character that is invisible or turns the direction. */
export function commentText(text: string): string {
  return text
    .replace(/\t/g, ' ')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase()}>`)
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ');
}

export const comment = (text: string): string => `/* ${commentText(text)} */`;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

export const block = (head: string, lines: readonly string[], tail = ''): string[] => [
  `${head} {`,
  ...indented(lines),
  `}${tail}`,
];

/** The keywords of C and of C++, and the macros in lower case that compilers and the standard headers define. */
const RESERVED = new Set(
  `alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char char8_t char16_t char32_t class
  co_await co_return co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype
  default delete do double dynamic_cast else enum errno explicit export extern false float for friend goto i386 if
  imaginary inline int int64_t linux long mutable namespace new noexcept noreturn not not_eq nullptr operator or or_eq
  private protected public register reinterpret_cast requires restrict return short signed sizeof static static_assert
  static_cast stderr stdin stdout struct switch template this thread_local throw true try typedef typeid typename typeof
  typeof_unqual union unix unsigned using virtual void volatile wchar_t while xor xor_eq`.split(/\s+/),
);

/** The macros in capitals of the headers that a monitor includes, and the commonest others. */
const MACRO =
  /^(NULL|EOF|NAN|INFINITY|BUFSIZ|DECIMAL_DIG|(FLT|L?DBL|LTL_LENS)_\w+|(U?INT\w*|SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC)_(MIN|MAX|WIDTH))$/;

const isFree = (name: string): boolean =>
  /^(?!_[A-Z_])[A-Za-z_]\w*$/.test(name) && !RESERVED.has(name) && !MACRO.test(name);

/** A distinct identifier for each name, and none of `taken`. A name that C allows stays as it is. */
export function identifiersFor(names: readonly string[], taken: readonly string[] = []): Map<string, string> {
  const used = new Set(taken);
  const identifiers = new Map(names.filter((name) => isFree(name) && !used.has(name)).map((name) => [name, name]));
  for (const name of identifiers.keys()) used.add(name);
  for (const name of names.filter((each) => !identifiers.has(each))) {
    const words = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z\d]+/g) ?? ['atom'];
    const stem = words.join('_').replace(/^(?=\d|FLT_|L?DBL_|LTL_LENS_)/, 'v');
    let identifier = isFree(stem) ? stem : `${stem}_`;
    for (let count = 2; used.has(identifier); count++) identifier = `${stem}_${count}`;
    used.add(identifier);
    identifiers.set(name, identifier);
  }
  return identifiers;
}
