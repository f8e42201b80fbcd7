// The tokens of the Hanoi Omega-Automata format, version 1.
lexer grammar HoaLexer;

@header { package org.weft.front.hoa.syntax; }

HOA : 'HOA:';
STATES : 'States:';
START : 'Start:';
AP : 'AP:';
ALIAS : 'Alias:';
ACCEPTANCE : 'Acceptance:';
STATE : 'State:';
BODY : '--BODY--';
END : '--END--';
ABORT : '--ABORT--';
HEADER : WORD ':';
TRUE : 't';
FALSE : 'f';
IDENTIFIER : WORD;
ALIAS_NAME : '@' [0-9a-zA-Z_-]+;
NUMBER : [0-9]+;
STRING : '"' ('\\' . | ~[\\"])* '"' | [\u201C\u201E] ~[\u201C\u201D\n]* [\u201C\u201D];
NOT : '!';
AND : '&';
OR : '|';
OPEN : '(';
CLOSE : ')';
OPEN_LABEL : '[';
CLOSE_LABEL : ']';
OPEN_MARKS : '{';
CLOSE_MARKS : '}';
SPACE : [ \t\r\n]+ -> skip;
COMMENT : '/*' -> channel(HIDDEN), pushMode(IN_COMMENT);

fragment WORD : [a-zA-Z_] [0-9a-zA-Z_.-]*;

// Comments nest.
mode IN_COMMENT;
INNER_COMMENT : '/*' -> skip, pushMode(IN_COMMENT);
COMMENT_END : '*/' -> skip, popMode;
COMMENT_TEXT : (~[*/]+ | [*/]) -> skip;
