grammar Ltl

// The `.ltl` language in its usual spelling. Our lexer (`lexer/`) maps every other spelling to the keywords
// here, splits glued operators, finds where a statement ends, and passes over text that is not ours.

entry File:
    (statements+=Statement | ';')*;

Statement:
    NUMBERING? (Declaration | Constant | Claim);

// inputs: button, floor in 0..3
Declaration:
    (inputs?='inputs' | outputs?='outputs' | atoms?='atoms') ':' (items+=Operand (',' items+=Operand)*)?;

// const deadline = 5
Constant:
    constant?='const' name=DEFINED ('=' | ':=') value=Calculation;

// G F a        assume fair = G F a        expect G F b        served(r, g) = G(r -> F g)
Claim:
    (assumption?='assume' | expect?='expect' | allow?='allow')? (Wrapper | Naming? formula=Formula);

fragment Naming:
    name=DEFINED ('(' parameters+=ID (',' parameters+=ID)* ')')? ('=' | ':=' | ':');

// What other tools put around a formula: Spin, NuSMV, DiVinE, and the C preprocessor.
fragment Wrapper:
      wrapper='ltl' (name=DEFINED)? '{' formula=Formula ';'? '}'
    | wrapper='LTLSPEC' ('NAME' name=DEFINED ':='?)? formula=Formula
    | wrapper='#property' formula=Formula
    | wrapper='#define' name=DEFINED formula=Formula;

// Tightest first. An operator groups to the left unless its level says otherwise.
infix Formula on Operand:
    // C's bit operators, which are what `&`, `^` and `|` mean in a file for Spin.
    'bitand' > 'bitxor' > 'bitor'
    > right assoc 'U' | 'W' | 'R' | 'M' | 'S' | 'T'
    > '&'
    > 'xor'
    > '|'
    > right assoc '->' | '<->';

// !a        F[2..4] a        n < 3        level in {low, empty}
Operand infers Expression:
      {infer Prefixed} operator=('!' | 'X' | 'F' | 'G' | 'Y' | 'Z' | 'O' | 'H') operand=Operand
    | {infer Bounded} bound=Bound operand=Operand
    | Calculation ({infer Membership.left=current} in?='in' domain=Domain)?;

// A bound belongs to the operator before it: X[3] a, a U[0..deadline] b. Spot's `!` matters only on finite words.
Bound:
    '[' (from=Calculation (('..' | ':' | ',') to=Calculation)? '!'? | '!') ']';

Domain:
      {infer Enumeration} '{' values+=Calculation (',' values+=Calculation)* '}'
    | {infer Range} from=Calculation '..' to=Calculation
    | {infer Type} (int?='int' | real?='real' | boolean?='bool');

// A comparison binds tighter than any operator on formulas: G n + 1 < MAX
infix Calculation on Primary:
    '*' | '/' | '%'
    > '+' | '-'
    > '<<' | '>>'
    > '<' | '<=' | '>' | '>='
    > '=' | '!=';

Primary infers Expression:
      {infer Reference} name=ID
    | {infer Bracketed} '(' inside=Formula ')'
    | {infer Call} name=CALLED '(' (arguments+=Formula (',' arguments+=Formula)*)? ')'
    | {infer Truth} value=('true' | 'false')
    | {infer Quoted} text=STRING
    | {infer Numeral} digits=NUMBER
    | {infer Signed} operator=('-' | 'compl') operand=Primary
    | {infer Group} GROUP;

// A name where it is defined: first in its statement, and before `=`, `:=` or `:`.
terminal DEFINED: /(?<=const[ \t]+)\w+|(?<=(?<![^\n;])[ \t]*((assume|expect|allow)[ \t]+)?)(?!(in|out)puts:|atoms:)\w+(?=(\([\w, ]+\))?[ \t]*(:|=(?![=>]|[ \t]*-?\d)))/;
// A name before its arguments. If nothing defines it, our lexer takes the whole of p(j,f) for one ID.
terminal CALLED: /(?![XFGYZOHUWRMST]\()[A-Za-z_]\w*(?=\()/;
// An atom, a variable, a value or a defined name. Members and indices that touch it are part of it: P.cs, rq[0].
terminal ID: /(?![XFGYZOHUWRMST]\[)[A-Za-z_\u00C0-\u1FFF][\w\u00C0-\u1FFF]*([.@]\w+|\[[^\]\n]+\])*/;
// The number of an item in a list: 2.1. G F a
terminal NUMBERING: /(?<![^\n])\d+(\.\d+)*\.(?= )/;
terminal NUMBER: /0x[\da-fA-F]+|\d+(\.\d+)?/;
terminal STRING: /"(\\.|[^"\\\n])*"|'[^'\n]*'/;
// Stands for a part of an extremely deep or long formula that is parsed by itself. No text spells it.
terminal GROUP: /\0/;

hidden terminal SPACE: /\s+/;
hidden terminal COMMENT: /(#|\/\/)[^\n]*|\/\*[\s\S]*?\*\//;
