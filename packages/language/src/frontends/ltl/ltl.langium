grammar Ltl

// A statement of the `.ltl` language in its usual spelling. Our lexer (`lexer/`) takes the keywords and terminals from
// here. It maps every other spelling to them, splits glued operators, finds where a statement ends, and passes over
// spaces, comments and text that is not ours, all of which depend on the dialect. A keyword's flag names its meaning.

entry Statement:
    NUMBERING? (Declaration | Constant | Period | Claim);

// inputs: button, floor in 0..3
Declaration:
    (inputs?='inputs' | outputs?='outputs' | atoms?='atoms') ':' (items+=Operand (',' items+=Operand)*)?;

// const deadline = 5
Constant:
    constant?='const' name=Name ('=' | ':=') value=Comparison;

// period: 10ms
Period:
    period?='period' ':' length=Steps;

// G F a        assume fair = G F a        expect G F b        served(r, g) = G(r -> F g)        error := wanted - actual
Claim:
    (assumption?='assume' | expect?='expect' | allow?='allow')? (Wrapper | Naming? formula=Formula);

fragment Naming:
      name=Name ('(' parameters+=Parameter (',' parameters+=Parameter)* ')')? ('=' | ':=' | ':')
    | label=Label ':';

// What other tools put around a formula: Spin, NuSMV, DiVinE, and the C preprocessor. Formulas cannot refer to a label.
fragment Wrapper:
      wrapper='ltl' label=Name? '{' formula=Formula ';'? '}'
    | wrapper='LTLSPEC' ('NAME' label=Name ':='?)? formula=Formula ('IN' instance=ID)?
    | wrapper='#property' formula=Formula
    // `lparen` is C's name for a `(` that touches the macro's name.
    | wrapper='#define' name=Name ('lparen' parameters+=Parameter (',' parameters+=Parameter)* ')')? formula=Formula;

Name: text=DEFINED;
Label: text=LABEL;
Parameter: text=ID;

// The operators, from the loosest rule to the tightest. Within an `infix` rule the tightest level is first, and an
// operator groups to the left unless its level says otherwise.
infix Formula on Choice:
    right assoc '->' | '<->';

// wet ? 80 : 120
Choice infers Expression:
    Junction ({infer Conditional.condition=current} '?' ifTrue=Formula ':' ifFalse=Choice)?;

infix Junction on Operand:
    // C's bit operators, which are what `&`, `^` and `|` mean in a file for Spin.
    'bitand' > 'bitxor' > 'bitor'
    > right assoc 'U' | 'W' | 'R' | 'M' | 'S' | 'T'
    > '&'
    > 'xor'
    > '|';

// !a        F[2..4] a        G n + 1 < MAX
Operand infers Expression:
      {infer Prefixed} operator=('!' | 'X' | 'F' | 'G' | 'Y' | 'Z' | 'O' | 'H') operand=Operand
    | {infer Bounded} bound=Bound operand=Operand
    | Comparison;

// A bound belongs to the operator before it: X[3] a, a U[0..deadline] b, F[0..200ms] a, and nuXmv's G[2,+oo) a.
// Spot's `!` matters only on finite words.
Bound:
    '[' (from=Steps (('..' | ':' | ',') (to=Steps | endless?='oo'))? '!'? | '!') ']';

// A number of steps, or with a unit a time.
Steps:
    count=Calculation unit=('us' | 'ms' | 's' | 'min' | 'h')?;

infix Comparison on Member:
    '<' | '<=' | '>' | '>='
    > '=' | '!=';

// level in {low, empty}
Member infers Expression:
    Calculation ({infer Membership.left=current} in?='in' domains+=Domain ('union' domains+=Domain)*)?;

Domain:
      {infer Enumeration} '{' values+=Calculation (',' values+=Calculation)* '}'
    | {infer Range} from=Calculation ('..' to=Calculation)?
    | {infer Type} (int?='int' | real?='real' | boolean?='bool');

// `::` joins two of NuSMV's words.
infix Calculation on Primary:
    '::'
    > '*' | '/' | '%'
    > '+' | '-'
    > '<<' | '>>';

Primary infers Expression:
      {infer Reference} name=ID
    | {infer Bracketed} '(' inside=Formula ')'
    | {infer Call} name=CALLED '(' (arguments+=Formula (',' arguments+=Formula)*)? ')'
    | {infer Applied} function=('abs' | 'min' | 'max' | 'next' | 'prev' | MATHEMATICAL)
        '(' (arguments+=Formula (',' arguments+=Formula)*)? ')'
    // The last branch reaches as far as it can.
    | {infer Conditional} if?='if' condition=Formula then?='then' ifTrue=Formula else?='else' ifFalse=Formula
    | {infer Cases} case?='case' (conditions+=Formula ':' values+=Formula ';')+ esac?='esac'
    | {infer Truth} value=('true' | 'false')
    | {infer Quoted} text=STRING
    | {infer Numeral} digits=NUMBER
    // `compl` is C's `~`, and `not` is a `!` that stands where a value is due: a = !b
    | {infer Signed} operator=('-' | 'compl' | 'not') operand=Primary
    // A part of an extremely deep or long formula, which is parsed by itself. No text spells it.
    | {infer Group} '<group>';

// An atom, a variable, a value or a defined name. The lexer joins the members and indices that touch it: P.cs, rq[0].
terminal ID: /[\p{L}_][\p{L}\p{N}\p{M}_]*/u;
// A name where it is defined, and a defined name before its arguments. The rest of the file tells them from an ID: `x = y`
// may compare, and p(j,f) may be one atom. The generator refuses equal patterns, and calling ID would lose the `u` flag.
terminal DEFINED: /[_\p{L}][\p{L}\p{N}\p{M}_]*/u;
terminal CALLED: /[_\p{L}][_\p{L}\p{N}\p{M}]*/u;
// sqrt, sin and the other functions that have a value on a log, before their arguments.
terminal MATHEMATICAL: /[a-z][a-z\d]*/;
// REQ-3:        R1.2:
terminal LABEL: /[A-Za-z_]\w*(?:[-.\/]\w+)+(?=[ \t]*:\s)/;
// Of an item in a list: 1.  2)  (3)  R4.  [REQ-5]  •  2.1  -
terminal NUMBERING: /(?:[A-Za-z]{0,8}\d+(?:\.\d+)*[.)]|\d+(?:\.\d+)*:|\(\d+\)|\[[\w.-]+\]|\d+(?:\.\d+)+|[-•–])(?=[ \t])/;
// 0x1F        NuSMV's 0ud8_5 and f'1/3        2.5   5.   .5   1e-3. A point that closes a line is a full stop.
terminal NUMBER: /0[xX][\da-fA-F]+|0[us]?[bodh]\d*_\w+|[fF]'\d+\/\d+|(?:\d+(?:\.\d+|\.(?=[^\s.\w]|[ \t]+\S))?|\.(?<![\w.)\]]\.)\d+)(?:[eE][-+]?\d+)?/;
// In straight or curly quotes, closed or running to the line's end. An apostrophe inside a word opens none, unless the
// word is glued operators.
terminal STRING: /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,9999}"?|'(?<![a-z\d]')[^'\r\n]*'?|[“”„][^“”"\r\n]*[“”"]?|[‘’](?<![a-z\d].)[^‘’'\r\n]*[‘’']?/;
