// One automaton in the Hanoi Omega-Automata format, version 1.
parser grammar HoaParser;

options { tokenVocab = HoaLexer; }

@header { package org.weft.front.hoa.syntax; }

file : HOA version=IDENTIFIER item* BODY state* END EOF;

item
  : key=STATES NUMBER
  | key=START targets
  | key=AP NUMBER STRING*
  | key=ALIAS ALIAS_NAME disjunction
  | key=ACCEPTANCE NUMBER disjunction
  | key=HEADER values+=(TRUE | FALSE | NUMBER | STRING | IDENTIFIER)*
  ;

state : STATE label? NUMBER STRING? marks? edge*;
edge : label? targets marks?;
targets : NUMBER (AND NUMBER)*;
marks : OPEN_MARKS NUMBER* CLOSE_MARKS;
label : OPEN_LABEL disjunction CLOSE_LABEL;

// Labels and acceptance conditions share their connectives; the reader tells their atoms apart.
disjunction : conjunction (OR conjunction)*;
conjunction : operand (AND operand)*;
operand
  : TRUE
  | FALSE
  | NUMBER
  | ALIAS_NAME
  | IDENTIFIER OPEN NOT? NUMBER CLOSE
  | NOT operand
  | OPEN disjunction CLOSE
  ;
