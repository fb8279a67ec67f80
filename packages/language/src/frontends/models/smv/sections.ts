// A NuSMV text is a row of sections, each of which runs to the next keyword.
import { pathsIn, type Path } from '../paths';
import { isWord, tokenise, type ModelToken } from '../tokens';

export interface Section {
  readonly keyword: ModelToken;
  readonly body: readonly ModelToken[];
}

/** nuXmv's are among them. */
const KEYWORDS = new Set(
  `MODULE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE COMPASSION ISA SPEC CTLSPEC
   LTLSPEC INVARSPEC PSLSPEC COMPUTE PARSYNTH PRED PREDICATES MIRROR FUN URGENT`.split(/\s+/),
);

/** NuSMV can run the C preprocessor first, so its comments and directives are passed over too. */
const COMMENT = /\/--[^]*?(?:--\/|(?![^]))|\/\*[^]*?(?:\*\/|(?![^]))|(?:--|\/\/|#)[^\r\n]*/;
const TOKEN = new RegExp(
  `(${COMMENT.source})|"[^"\\r\\n]*"|@TIME_DOMAIN\\s+\\w+|[A-Za-z_][\\w$#]*(?:-[\\w$#]+){0,99}|\\d\\w*(?:\\.\\d+)?|:=|::|\\.\\.|<?->|<<|>>|[!<>]=|\\S`,
  'g',
);

export const smvTokens = (text: string): ModelToken[] => tokenise(text, TOKEN, { start: 0, end: text.length });

/** Tokens before the first keyword are in no section. */
export function sectionsOf(tokens: readonly ModelToken[]): Section[] {
  const sections: { keyword: ModelToken; body: ModelToken[] }[] = [];
  // `ltlspec` is a name if anything declares it.
  const isName = tokens.some(({ text }, index) => text === 'ltlspec' && /^(?::=?|[,}])$/.test(tokens[index + 1]?.text));
  for (const token of tokens) {
    if (KEYWORDS.has(token.text)) sections.push({ keyword: token, body: [] });
    else if (token.text === 'ltlspec' && !isName) sections.push({ keyword: { ...token, text: 'LTLSPEC' }, body: [] });
    else sections.at(-1)?.body.push(token);
  }
  return sections;
}

/** `MODULE name`, perhaps with parameters. */
export function isModuleHead({ keyword, body }: Section): boolean {
  return keyword.text === 'MODULE' && isWord(body[0]) && (body.length === 1 || body[1].text === '(');
}

/** The entries `name : type;` or `name := value;` of a section. The `;` inside a `case` ends none. */
export function entriesOf({ body }: Section): ModelToken[][] {
  const entries: ModelToken[][] = [[]];
  let cases = 0;
  for (const token of body) {
    if (token.text === 'case') cases++;
    if (token.text === 'esac') cases--;
    if (token.text === ';' && cases <= 0) entries.push([]);
    else entries[entries.length - 1].push(token);
  }
  return entries;
}

/** The names in a property. Under `IN left`, the steps to each start with those to that instance. */
export function pathsOf({ body }: Section): (Path & { readonly tokens: readonly ModelToken[] })[] {
  const at = body.findLastIndex(({ text }) => text === 'IN');
  const tokens = body.slice(body[0]?.text === 'NAME' ? 2 : 0, at < 0 ? undefined : at);
  const context = at < 0 ? undefined : pathsIn(body.slice(at + 1)).at(0);
  const prefix = context && context.name !== 'main' ? context.steps : [];
  return pathsIn(tokens).map((path) => ({ ...path, steps: [...prefix, ...path.steps], tokens }));
}
