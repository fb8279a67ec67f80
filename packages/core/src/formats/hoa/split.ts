import { tokenAfter, type HoaSpan } from './tokens';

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
