/*
 * The RANOK language. A script defines one real function over a rectangle: the shape is where the
 * function is positive. docs/language.md gives the meanings.
 *
 * A line break is white space. A '+', '*', '&' or '|' that ends one line and starts the next counts
 * once. The class Parser settles that, and gives this grammar one statement at a time.
 */
grammar Ranok;

options { caseInsensitive = true; contextSuperClass = org.ranok.language.syntax.SmallRuleContext; }

script : (statement ';'?)* EOF ;

statement
    : RECTANGLE arguments                               # rectangle   // x0, y0, x1, y1
    | RECTBMP arguments                                 # imageSize   // width, height in voxels
    | RSYSTEM arguments                                 # rSystem     // the alpha of later & and |
    | ARGUMENT coordinate (',' coordinate)*             # coordinates
    | kind=(CONSTANT | FUNCTION | CURVE) definition (',' definition)*  # definitions
    | INCLUDE STRING                                    # include
    | RETURN expression                                 # result
    ;

// x has the range -5..5, x(4) has -4..4, and x(0, 10) has 0..10.
coordinate : name arguments? ;

definition : name parameters? '=' expression ;
parameters : '(' name (',' name)* ')' ;

// Operators are listed from the lowest precedence up. Each level is a flat list of any length.
expression  : conjunction (OR conjunction)* ;
conjunction : comparison (AND comparison)* ;
comparison  : sum ((LESS | AT_MOST | GREATER | AT_LEAST) sum)* ;    // 0 < x < 1 is 0 < x & x < 1
sum         : product ((PLUS | MINUS) product)* ;
product     : power ((TIMES | DIVIDE) power)* ;
power       : signed (POWER signed)* ;      // groups to the right, and binds tighter than a sign
signed      : (PLUS | MINUS | NOT)* atom ;

atom
    : NUMBER                                # number
    | STRING                                # fileName
    | name arguments?                       # use
    | '(' expression ')'                    # bracketed
    ;

arguments : '(' (expression (loop | (',' expression)*))? ')' ;
loop      : FOR name '=' expression TO expression ;

// No word is reserved, so every keyword can also be a name.
name
    : NAME | RECTANGLE | RECTBMP | RSYSTEM | ARGUMENT | CONSTANT | FUNCTION | CURVE | INCLUDE
    | RETURN | FOR | TO
    ;

RECTANGLE : 'RECTANGLE' ;
RECTBMP   : 'RECTBMP' ;
RSYSTEM   : 'RSYSTEM' ;
ARGUMENT  : 'ARGUMENT' | 'ARG' ;
CONSTANT  : 'CONSTANT' | 'CONST' ;
FUNCTION  : 'FUNCTION' | 'VARIABLE' | 'VAR' ;
CURVE     : 'CURVE' ;
INCLUDE   : 'INCLUDE' ;
RETURN    : 'RETURN' ;
FOR       : 'FOR' ;
TO        : 'TO' ;

OR        : '|' | '∨' ;
AND       : '&' | '∧' ;
NOT       : '¬' ;
LESS      : '<' ;
AT_MOST   : '<=' | '≤' | '⩽' ;
GREATER   : '>' ;
AT_LEAST  : '>=' | '≥' | '⩾' ;
PLUS      : '+' ;
MINUS     : DASH ;
TIMES     : '*' | '×' | '·' | '⋅' | '∙' | '∗' ;
DIVIDE    : '/' ;
POWER     : '^' ;
OPEN      : '(' ;
CLOSE     : ')' ;
COMMA     : ',' ;
EQUALS    : '=' ;
SEMICOLON : ';' ;

NUMBER : (DIGIT+ ('.' DIGIT*)? | '.' DIGIT+) ('E' ('+' | DASH)? DIGIT+)? ;
NAME options { caseInsensitive = false; } : [\p{L}_] [\p{L}\p{M}0-9_]* ;
STRING : ["“„«] ~["“”»\n]* ["“”»] ;

COMMENT       : ('//' | '#') ~'\n'* -> channel(HIDDEN) ;
BLOCK_COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
SPACE options { caseInsensitive = false; } : [\p{White_Space}\u00AD\u200B-\u200F\u2060]+ -> skip ;

// These tokens are not part of the language. They let an error message say what to write instead.
FOREIGN_OPERATOR : '&&' | '||' | '**' ;
SUPERSCRIPT      : [⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+ ;
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
UNKNOWN          : . ;

fragment DIGIT : [0-9] ;
fragment DASH  : [-−–—‐‑] ;
