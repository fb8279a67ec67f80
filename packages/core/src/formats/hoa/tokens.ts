export interface HoaSpan {
  readonly start: number;
  readonly end: number;
}

export interface HoaToken extends HoaSpan {
  /** `unclosed` is a string or a comment that runs to the end of the text. */
  readonly kind: 'header' | 'word' | 'number' | 'string' | 'alias' | 'symbol' | 'unclosed' | 'end';
  readonly text: string;
}

const TOKEN =
  /(?<header>[a-z_][\w.-]*:)|(?<word>[a-z_][\w.-]*)|(?<number>\d+)|(?<alias>@[\w-]+)|--(?:BODY|END|ABORT)--|[^]/iuy;
const NAMED_KINDS = ['header', 'word', 'number', 'alias'] as const;
const SPACE = /\s*/y;

/** Where the comment that opens at `start` ends, if it does. Comments nest. */
function endOfComment(text: string, start: number): number | undefined {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let match = delimiter.exec(text); match; match = delimiter.exec(text)) {
    depth += match[0] === '/*' ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return undefined;
}

function endOfString(text: string, start: number): number | undefined {
  for (let at = start + 1; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === '"') return at + 1;
  return undefined;
}

/** The first token at or after `offset`. Every character belongs to some token, so this never fails. */
export function tokenAfter(text: string, offset: number): HoaToken {
  for (;;) {
    SPACE.lastIndex = offset;
    SPACE.test(text);
    const start = SPACE.lastIndex;
    const token = (kind: HoaToken['kind'], end: number): HoaToken => ({
      kind,
      text: text.slice(start, end),
      start,
      end,
    });
    if (start === text.length) return token('end', start);

    const isComment = text.startsWith('/*', start);
    if (!isComment && text[start] !== '"') {
      TOKEN.lastIndex = start;
      const groups = TOKEN.exec(text)!.groups!;
      return token(NAMED_KINDS.find((kind) => groups[kind]) ?? 'symbol', TOKEN.lastIndex);
    }
    const end = isComment ? endOfComment(text, start) : endOfString(text, start);
    if (end === undefined) return token('unclosed', text.length);
    if (!isComment) return token('string', end);
    offset = end;
  }
}

export interface HoaPiece extends HoaSpan {
  /** Its writer withdrew it with `--ABORT--`. */
  readonly aborted: boolean;
}

/** Finds the automata of a stream without reading them, so that a malformed one costs only itself. */
export function* splitHoa(text: string): Generator<HoaPiece> {
  let open: HoaSpan | undefined;
  for (let token = tokenAfter(text, 0); token.kind !== 'end'; token = tokenAfter(text, token.end)) {
    if (open && token.text === 'HOA:') {
      yield { ...open, aborted: false };
      open = undefined;
    }
    open = { start: open?.start ?? token.start, end: token.end };
    if (token.text === '--END--' || token.text === '--ABORT--') {
      yield { ...open, aborted: token.text === '--ABORT--' };
      open = undefined;
    }
  }
  if (open) yield { ...open, aborted: false };
}
