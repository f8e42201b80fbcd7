// The LTL(MSO) files of RMC, with the symbols that text pasted from a paper has.
grammar Rmc;

@header { package org.weft.front.rmc.syntax; }

file : formula EOF;

// Chains are loops, so that their length costs no stack. The arrows group to the right.
formula : disjunction (arrows+=(IMPLIES | IFF) disjunction)*;
disjunction : conjunction (OR conjunction)*;
conjunction : operand (AND operand)*;

// The loops above are greedy, so the body of a quantifier or a let runs as far right as it can.
operand
  : (NOT | ALWAYS | EVENTUALLY) operand
  | (SOME | EVERY | SOME_SET | EVERY_SET) NAME formula
  | LET declaration+ IN formula
  | GUARD? OPEN formula ')'
  | TRUE
  | FALSE
  | call
  | test
  | comparison
  ;

call : name=NAME OPEN (arguments+=NAME (',' arguments+=NAME)*)? ')';
test : left=cell (EQUALS (value=(VALUE | NUMBER) | right=cell))?;
cell : array=NAME PRIME? OPEN_INDEX index=NAME ']';

comparison
  : left=NAME
    ( operator=EQUALS (right=(NUMBER | LAST) | right=NAME ('+' distance=NUMBER)?)
    | operator=(LESS | AT_MOST | GREATER | AT_LEAST | IN | NOT_IN | SUB) right=NAME
    )
  ;

declaration
  : name=NAME
    ( '::' '{' values+=(VALUE | NUMBER) (',' values+=(VALUE | NUMBER))* '}'
    | (OPEN (parameters+=NAME (',' parameters+=NAME)*)? ')')? EQUALS formula
    )
  ;

LET : 'let';
IN : 'in';
NOT_IN : 'notin' | '\u2209';
SUB : 'sub' | '\u2286';
TRUE : 'true';
FALSE : 'false';
GUARD : 'guard';
ALWAYS : 'alw' | [\u25A1\u25FB];
EVENTUALLY : 'ev' | [\u25C7\u25CA\u22C4];
SOME : 'ex1' | '\u2203';
EVERY : 'all1' | '\u2200';
SOME_SET : 'ex2';
EVERY_SET : 'all2';
NOT : [~\u00AC\u223C\u02DC];
AND : [&\u2227];
OR : [|\u2228];
IMPLIES : '=>' | [\u2192\u21D2\u27F6\u27F9];
IFF : '<=>' | [\u2194\u21D4\u27F7\u27FA];
EQUALS : '=';
LESS : '<';
GREATER : '>';
AT_MOST : '<=' | '\u2264';
AT_LEAST : '>=' | '\u2265';
LAST : '$';
OPEN : '(';
OPEN_INDEX : '[';
ELEMENT : '\u2208' -> type(IN);
VALUE : QUOTE PART* QUOTE;
PRIME : QUOTE;
NUMBER : [0-9]+;
NAME : [\p{L}] PART*;
SPACE : [ \t\r\n]+ -> skip;
COMMENT : '#' ~[\n]* -> skip;

fragment PART : [\p{L}\p{M}0-9_];
fragment QUOTE : ['\u2018\u2019\u2032\u00B4];
