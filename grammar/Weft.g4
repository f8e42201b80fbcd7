// The .weft language. Every decision is LL(1), so that a run never pays for adaptive prediction:
// operators are read as a flat sequence and given their precedence afterwards, and the words that
// are keywords only in context are lexed as names and told apart before parsing.
grammar Weft;

@header { package org.weft.front.weft.syntax; }

tokens { WORDS, FROM, START, ACCEPT, SET, RELEASE, COUNT, WORD }

model : declaration* EOF ;

declaration
  : SYSTEM (STRING | NAME (MINUS (NAME | NUMBER))*)                        # SystemName
  | (LOCAL | VAR) names COLON type                                         # Variables
  | LETTERS names                                                          # Letters
  | INFINITE WORDS                                                         # InfiniteWords
  | (INIT | ASSUME) expr                                                   # Constraint
  | PROPERTY NAME COLON expr                                               # Property
  | DEFINE NAME parameters? EQ expr                                        # Define
  | (STRONGLY? FAIR)? STEP NAME parameters?
      (EQ relation=expr | (WHEN guard=expr)? (DO update (COMMA update)*)?) # Step
  | AUTOMATON NAME parameters? LBRACE (marks | letterEdge)* RBRACE         # Automaton
  | BUCHI NAME parameters? (FROM STRING | LBRACE (marks | edge)* RBRACE)   # Buchi
  ;

names      : NAME (COMMA NAME)* ;
parameters : LPAREN names? RPAREN ;
type       : NAME | LBRACE names RBRACE | bound DOT DOT bound ;
bound      : MINUS? NUMBER ;

update : loop* NAME (LBRACKET index=expr RBRACKET)? ASSIGN (ANY | value=expr) ;
loop   : FOR names (WITH expr)? COLON ;

marks      : (START | ACCEPT) state (COMMA state)* ;
edge       : state IMPLIES state COLON expr ;
letterEdge : state IMPLIES state COLON item (OR item)* ;
state      : NAME | NUMBER ;

expr
  : operands+=operand
    ( operators+=( IFF | IMPLIES | OR | AND | UNTIL | UNLESS | RELEASE
                 | EQ | NE | LT | LE | GT | GE | IN | PLUS | MINUS | STAR | SLASH | PERCENT )
      operands+=operand )*
  ;

operand : prefix* primary ;
prefix  : NOT | ALWAYS | EVENTUALLY | NEXT | MINUS | (FORALL | EXISTS) binding (COMMA binding)* DOT ;
binding : SET? NAME (COLON type)? ;

primary
  : (NAME | SAME) PRIME* (LBRACKET index=expr RBRACKET PRIME* | LPAREN exprs? RPAREN)? # Reference
  | (NUMBER | TRUE | FALSE | FIRST | LAST | SIZE | DEADLOCK)                           # Literal
  | LPAREN expr RPAREN                                                                 # Group
  | LBRACE exprs? RBRACE                                                               # Choices
  | COUNT LPAREN NAME DOT expr RPAREN                                                  # Count
  | WORD LPAREN regex RPAREN                                                           # Word
  ;

exprs : expr (COMMA expr)* ;

regex    : meet (OR meet)* ;
meet     : sequence (AND sequence)* ;
sequence : factor+ ;
factor   : TILDE* item repeats+=(STAR | PLUS | QUESTION | OMEGA)* ;
item
  : (NAME | SAME | NUMBER) PRIME?
  | DOT
  | LBRACKET expr RBRACKET
  | LPAREN (regex (COMMA regex)?)? RPAREN
  ;

// The words that start a declaration: SYSTEM to BUCHI.
SYSTEM : 'system' ;  LOCAL : 'local' ;  LETTERS : 'letters' ;  VAR : 'var' ;
INFINITE : 'infinite' ;  DEFINE : 'define' ;  INIT : 'init' ;  STEP : 'step' ;  FAIR : 'fair' ;
STRONGLY : 'strongly' ;  ASSUME : 'assume' ;  PROPERTY : 'property' ;  AUTOMATON : 'automaton' ;
BUCHI : 'buchi' ;

// The other reserved words: WHEN to SAME.
WHEN : 'when' ;  DO : 'do' ;  FOR : 'for' ;  WITH : 'with' ;  ANY : 'any' ;
FORALL     : 'forall' | '∀' ;
EXISTS     : 'exists' | '∃' ;
ALWAYS     : 'always' | '[]' | [□◻☐] ;
EVENTUALLY : 'eventually' | '<>' | [◇◊♢⋄] ;
NEXT       : 'next' | [○◯] ;
UNTIL      : 'until' ;
UNLESS     : 'unless' ;
NOT        : 'not' | [!¬] ;
AND        : 'and' | '&&' | [&∧] ;
OR         : 'or' | '||' | [|∨∣] ;
IN         : 'in' | [∈∊] ;
TRUE       : 'true' | '⊤' ;
FALSE      : 'false' | '⊥' ;
FIRST : 'first' ;  LAST : 'last' ;  SIZE : 'size' ;  DEADLOCK : 'deadlock' ;  SAME : 'same' ;

IFF      : '<' (DASH | '=') '>' | [↔⇔⟷⟺] ;
IMPLIES  : (DASH | '=') '>' | [→⇒⟶⟹] ;
ASSIGN   : ':=' | '≔' ;
EQ       : '=' | '==' ;
NE       : '!=' | '≠' ;
LE       : '<=' | [≤⩽≦] ;
GE       : '>=' | [≥⩾≧] ;
LT       : '<' ;
GT       : '>' ;
PLUS     : '+' ;
MINUS    : DASH ;
STAR     : [*∗×·⋅] ;
SLASH    : [/∕] ;
PERCENT  : '%' ;
TILDE    : [~∼˜] ;
QUESTION : '?' ;
OMEGA    : '^' [wω] ;
PRIME    : ['’‘′´\u02B9\u02BC] ;
DOT : '.' ;  COMMA : ',' ;  COLON : ':' ;
LPAREN : '(' ;  RPAREN : ')' ;  LBRACKET : '[' ;  RBRACKET : ']' ;  LBRACE : '{' ;  RBRACE : '}' ;

NUMBER : [0-9]+ ('.' [0-9]+)? ;
NAME   : LETTER (LETTER | [0-9])* ;
STRING : ["“”„] ~["“”„\n]* ["“”„] ;

SPACE        : [ \t\r\n]+ -> skip ;
LINE_COMMENT : '//' ~[\n]* -> skip ;
COMMENT      : '/*' INSIDE '*'+ '/' -> skip ;
OPEN_COMMENT : '/*' INSIDE '*'* EOF ;
STRAY        : . ;

fragment INSIDE : (~'*' | '*'+ ~[*/])* ;
fragment DASH   : [\-\u2010-\u2014\u2212] ;

// Whole blocks, which load far faster than \p{L}; the few symbols in them are refused afterwards.
fragment LETTER
  : [A-Za-z_\u00AA\u00B2\u00B3\u00B5\u00B9\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02B8\u02BB\u02BD-\u02C1]
  | [\u02C6-\u02D1\u02E0-\u1FFF\u2070-\u218F\u2C00-\u2DFF\u3005-\uD7FF\uF900-\uFEFC\uFF10-\uFFDC\u{10000}-\u{3FFFF}]
  ;
