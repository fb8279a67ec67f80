import { Refusal } from '../../budget';
import { tokenAfter, type HoaSpan, type HoaToken } from './tokens';

/** A text is not HOA v1, and where it stops being so. */
export class MalformedHoa extends Refusal {
  constructor(
    message: string,
    readonly span: HoaSpan,
  ) {
    super(message);
  }
}

export interface NumberToken extends HoaSpan {
  readonly value: number;
}

/** Numbers become variables of decision diagrams, which end a little above this. */
const MAX_NUMBER = 1_000_000_000;
const MAX_SHOWN_CHARACTERS = 30;

export const shownToken = (text: string): string =>
  `'${text.length > MAX_SHOWN_CHARACTERS ? `${text.slice(0, MAX_SHOWN_CHARACTERS)}…` : text}'`;

/** Reads tokens from left to right. Whatever expects something throws `MalformedHoa` if it is not there. */
export class Cursor {
  next: HoaToken;

  constructor(private readonly text: string) {
    this.next = tokenAfter(text, 0);
  }

  is(kind: HoaToken['kind']): boolean {
    return this.next.kind === kind;
  }

  take(): HoaToken {
    const taken = this.next;
    this.next = tokenAfter(this.text, taken.end);
    return taken;
  }

  skip(text: string): boolean {
    if (this.next.text !== text) return false;
    this.take();
    return true;
  }

  expect(text: string, description = `'${text}'`): void {
    if (!this.skip(text)) this.expected(description);
  }

  number(description: string): NumberToken {
    if (!this.is('number')) this.expected(description);
    const { text, start, end } = this.take();
    if (Number(text) > MAX_NUMBER)
      throw new MalformedHoa(`the number ${shownToken(text)} is too large`, { start, end });
    return { value: Number(text), start, end };
  }

  /** The content of a string, if one comes next. */
  string(): string | undefined {
    return this.is('string')
      ? this.take()
          .text.slice(1, -1)
          .replace(/\\([^])/g, '$1')
      : undefined;
  }

  /** One or more items with `separator` between them. */
  list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.skip(separator)) items.push(item());
    return items;
  }

  expected(description: string): never {
    const { next } = this;
    if (next.kind === 'unclosed') {
      throw new MalformedHoa(`this ${next.text.startsWith('"') ? 'string' : 'comment'} is never closed`, next);
    }
    const found = next.kind === 'end' ? 'the automaton ends here' : `found ${shownToken(next.text)}`;
    throw new MalformedHoa(`expected ${description}, but ${found}`, next);
  }
}

/** Checks that a number names one of the `count` things that `header` declares. */
export function checkRange(token: NumberToken, count: number, thing: string, header: string): number {
  if (token.value < count) return token.value;
  const declared = count === 0 ? 'none' : count === 1 ? 'only number 0' : `numbers 0 to ${count - 1}`;
  throw new MalformedHoa(`there is no ${thing} ${token.value}: '${header}' declares ${declared}`, token);
}
