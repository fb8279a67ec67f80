import type { Condition } from '../../alternating/explicit';
import type { Bdd, BddNode } from '../../diagrams/bdd';
import { checkRange, MalformedHoa, shownToken, type Cursor, type NumberToken } from './cursor';
import { readCondition, readLabel, readStates, type LabelScope } from './expressions';
import type { HoaToken } from './tokens';

export interface Header {
  readonly name: string | undefined;
  /** Only a claim, until the body has defined that many. */
  readonly states: NumberToken | undefined;
  readonly starts: readonly (readonly NumberToken[])[];
  readonly atoms: readonly string[];
  readonly labels: LabelScope;
  readonly sets: number;
  readonly condition: Condition;
}

const ONLY_ONCE = ['HOA:', 'States:', 'AP:', 'Acceptance:'];

function readAtoms(cursor: Cursor): string[] {
  const count = cursor.number('the number of atoms');
  const atoms = new Set<string>();
  while (cursor.is('string')) {
    const token = cursor.next;
    const atom = cursor.string()!;
    if (atoms.has(atom)) throw new MalformedHoa(`the atom ${shownToken(atom)} is declared twice`, token);
    atoms.add(atom);
  }
  if (cursor.is('unclosed') || cursor.is('word')) cursor.expected("an atom's name in double quotes");
  if (atoms.size !== count.value) throw new MalformedHoa(`'AP:' says ${count.value}, but names ${atoms.size}`, count);
  return [...atoms];
}

/** By the standard, a header that starts with a capital can change the meaning, and any other cannot. */
function skipOtherHeader(cursor: Cursor, header: HoaToken): void {
  if (header.text === 'State:') throw new MalformedHoa("expected '--BODY--' before the first state", header);
  if (/^[A-Z]/.test(header.text)) {
    throw new MalformedHoa(`the header ${shownToken(header.text)} is unknown, and may change the meaning`, header);
  }
  while (cursor.is('word') || cursor.is('number') || cursor.is('string') || cursor.next.text === '!') cursor.take();
}

/** Reads from `HOA:` to `--BODY--`. */
export function readHeader(cursor: Cursor, bdd: Bdd): Header {
  cursor.expect('HOA:', "an automaton, which starts with 'HOA: v1'");
  if (!/^v1(\.\d+)?$/.test(cursor.next.text)) cursor.expected("the version 'v1'");
  cursor.take();

  let name: string | undefined;
  let states: NumberToken | undefined;
  let atoms: string[] = [];
  let acceptance: Pick<Header, 'sets' | 'condition'> | undefined;
  const starts: NumberToken[][] = [];
  const aliases = new Map<string, BddNode>();
  /** An alias may come before the atoms that it uses. */
  const usedAtoms: NumberToken[] = [];
  const seen = new Set(['HOA:']);

  function readAlias(): void {
    if (!cursor.is('alias')) cursor.expected("an alias such as '@a'");
    const alias = cursor.take();
    if (aliases.has(alias.text)) throw new MalformedHoa(`the alias ${shownToken(alias.text)} is defined twice`, alias);
    aliases.set(alias.text, readLabel(cursor, { bdd, aliases, checkAtom: (atom) => usedAtoms.push(atom) }));
  }

  while (cursor.is('header')) {
    const header = cursor.take();
    if (seen.has(header.text)) throw new MalformedHoa(`the header '${header.text}' is given twice`, header);
    if (ONLY_ONCE.includes(header.text)) seen.add(header.text);
    switch (header.text) {
      case 'name:':
        name = cursor.string() ?? cursor.expected('a name in double quotes');
        break;
      case 'States:':
        states = cursor.number('the number of states');
        break;
      case 'Start:':
        starts.push(readStates(cursor));
        break;
      case 'AP:':
        atoms = readAtoms(cursor);
        break;
      case 'Alias:':
        readAlias();
        break;
      case 'Acceptance:': {
        const sets = cursor.number('the number of acceptance sets').value;
        acceptance = { sets, condition: readCondition(cursor, sets) };
        break;
      }
      default:
        skipOtherHeader(cursor, header);
    }
  }
  const body = cursor.next;
  cursor.expect('--BODY--', "a header or '--BODY--'");
  if (!acceptance) throw new MalformedHoa("the header 'Acceptance:' is missing", body);
  const checkAtom = (atom: NumberToken): number => checkRange(atom, atoms.length, 'atom', 'AP:');
  usedAtoms.forEach(checkAtom);
  return { name, states, starts, atoms, labels: { bdd, aliases, checkAtom }, ...acceptance };
}
