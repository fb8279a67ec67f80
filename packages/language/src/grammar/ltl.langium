grammar Ltl

// One grammar reads every dialect. The scanner (`reading/scanner`) goes first: it applies the dialect's spellings and
// wrappers, decides where statements end, and sorts the tokens into the classes at the bottom of this file.

entry Statement:
    (Declaration | Claim) SEMICOLON?;

// inputs: r1, r2
Declaration:
    LIST DEFINES (atoms+=ATOM (COMMA? atoms+=ATOM)*)?;

// assume fair = G F a        ltl p { [] a }        LTLSPEC NAME p := G a        #define p (x > 0)
Claim:
    KEYWORD* (NAME DEFINES?)? (formula=Formula | OPEN_BRACE formula=Formula SEMICOLON? CLOSE_BRACE);

// Operands stay in a flat list, so a long formula needs no deep stack, and the same list can be grouped our way and
// the way of the file's own tool.
Formula:
    operands+=Operand (operators+=INFIX operands+=Operand)*;

Operand:
    prefixes+=PREFIX* (primary=ATOM | primary=CONSTANT | primary=OPEN bracketed=Formula CLOSE);

// Each terminal is a class of tokens. Its pattern is the class's symbol in an outline (see `parser.ts`), and its value
// is the token's place there.
terminal PREFIX returns number: '!';
terminal INFIX returns number: '&';
terminal ATOM returns number: 'a';
terminal CONSTANT returns number: '1';
terminal OPEN returns number: '(';
terminal CLOSE: ')';
terminal KEYWORD: 'k';
terminal LIST: 'l';
terminal NAME: 'n';
terminal DEFINES: '=';
terminal COMMA: ',';
terminal SEMICOLON: ';';
terminal OPEN_BRACE: '{';
terminal CLOSE_BRACE: '}';
hidden terminal SPACE: /\s+/;
