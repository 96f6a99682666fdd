// C# through version 14, and the snippets that people write in it.
//
// One token decides every choice, with the help of the predicates in syntax/parsing/lookahead.py where C#
// is ambiguous. Alternatives are tried in order, and `?`, `*` and `+` are greedy.
// scripts/generate_parser.py refuses a choice that needs more than that.
//
// The tokens come from syntax/lexing/. The contextual keywords in quotes here ('await', 'from',
// 'async'...) are those that parsing/retagging.py found to be keywords; the rest are identifiers.
// Operators and `else if` are flat lists, which syntax/building/ folds into trees.
grammar CSharp;

options { contextSuperClass = Context; }

tokens {
    IDENTIFIER, LITERAL,
    JOINED_GREATER, // A `>` that touches the next one.
    DECONSTRUCTING_VAR, // The `var` of `var (a, b) = ...`.
    STRING_START, STRING_TEXT, STRING_END, HOLE_START, HOLE_FORMAT, HOLE_END,
    FLAWED // A token with an error, which no rule accepts.
}

@parser::header {from unsharp.syntax.context import Context}

// Files and namespaces

unit : items+=topItem* EOF ;

topItem
    : {self.ahead.directive()}? directive
    | {self.ahead.top_member()}? member
    | statement
    ;

namespaceItem : {self.ahead.directive()}? directive | member ;

directive : usingDirective | externAlias | globalAttributes ;

usingDirective
    : isGlobal=IDENTIFIER? 'using' isStatic='static'? 'unsafe'?
      ({self.ahead.then("=")}? alias=IDENTIFIER '=')? target=typeSyntax ';'
    ;

externAlias : 'extern' IDENTIFIER IDENTIFIER ';' ;

globalAttributes : attributeSection ;

namespaceDeclaration
    : 'namespace' names+=IDENTIFIER ('.' names+=IDENTIFIER)*
      (';' items+=namespaceItem* | '{' items+=namespaceItem* '}' ';'?)
    ;

attributeSection
    : '[' ({self.ahead.then(":")}? target=(IDENTIFIER | 'return' | 'event') ':')?
      items+=attribute ({self.ahead.another()}? ',' items+=attribute)* ','? ']'
    ;

attribute : name=typeSyntax arguments=argumentList? ;

// Members

member
    : omitted
    | attributes+=attributeSection* modifiers+=modifier*
      ( namespaceDeclaration
      | enumDeclaration
      | {self.ahead.type_declaration()}? typeDeclaration
      | {not self.ahead.then("*")}? delegateDeclaration
      | {self.ahead.extension()}? extensionDeclaration
      | {self.ahead.constructor()}? constructorDeclaration
      | destructorDeclaration
      | conversionDeclaration
      | isEvent='event'? result=typeSyntax
        ( {self.ahead.declarators()}? fieldDeclaration
        | owner=explicitInterface?
          ( operatorDeclaration
          | indexerDeclaration
          | {self.ahead.signature()}? methodDeclaration
          | propertyDeclaration
          )
        )
      )
    ;

modifier
    : 'public' | 'private' | 'protected' | 'internal' | 'file' | 'static' | 'const' | 'readonly'
    | 'abstract' | 'virtual' | 'override' | 'sealed' | 'new' | 'partial' | 'async' | 'required'
    | 'extern' | 'unsafe' | 'volatile' | 'fixed'
    | {self.ahead.ref_struct()}? 'ref'
    ;

typeDeclaration
    : (isRecord=IDENTIFIER keyword=('class' | 'struct')? | keyword=('class' | 'struct' | 'interface'))
      name=IDENTIFIER generics=typeParameterList? parameters=parameterList?
      (':' ('...' | bases+=typeSyntax arguments=argumentList?) (',' ('...' | bases+=typeSyntax))*)?
      constraints+=constraintClause* (';' | body=typeBody)
    ;

typeBody : '{' items+=member* '}' ';'? ;

enumDeclaration
    : 'enum' name=IDENTIFIER (':' underlying=typeSyntax)?
      (';' | '{' (items+=enumMember ({self.ahead.another()}? ',' items+=enumMember)* ','?)? '}' ';'?)
    ;

enumMember : '...' | attributes+=attributeSection* name=IDENTIFIER ('=' value=expression)? ;

delegateDeclaration
    : 'delegate' result=typeSyntax name=IDENTIFIER generics=typeParameterList?
      parameters=parameterList constraints+=constraintClause* ';'
    ;

extensionDeclaration
    : IDENTIFIER generics=typeParameterList?
      '(' attributes+=attributeSection* modifiers+=parameterModifier* receiver=typeSyntax
      name=IDENTIFIER? ')' constraints+=constraintClause* body=typeBody
    ;

constructorDeclaration
    : name=IDENTIFIER parameters=parameterList
      (':' keyword=('base' | 'this') arguments=argumentList)? body=functionBody
    ;

destructorDeclaration : '~' name=IDENTIFIER '(' ')' body=functionBody ;

conversionDeclaration
    : name=('implicit' | 'explicit') owner=explicitInterface? 'operator' isChecked='checked'?
      result=typeSyntax parameters=parameterList body=functionBody
    ;

operatorDeclaration
    : 'operator' isChecked='checked'? name=overloadableOperator parameters=parameterList
      body=functionBody
    ;

overloadableOperator
    : binaryOperator | assignmentOperator | '!' | '~' | '++' | '--' | 'true' | 'false'
    ;

explicitInterface : ({self.ahead.qualifier()}? names+=typeName '.')+ ;

fieldDeclaration : items+=declarator (',' items+=declarator)* ';' ;

declarator
    : name=IDENTIFIER ('[' size=expression ']')? ('=' value=variableInitializer)?
    ;

variableInitializer : initializer | expression ;

methodDeclaration
    : name=IDENTIFIER generics=typeParameterList? parameters=parameterList
      constraints+=constraintClause* body=functionBody
    ;

functionBody : statements=block | '=>' value=expression ';' | ';' | omission=omitted ;

propertyDeclaration
    : name=IDENTIFIER
      (accessors=accessorList ('=' value=variableInitializer ';')? | '=>' getter=expression ';')
    ;

indexerDeclaration
    : name='this' '[' items+=parameter (',' items+=parameter)* ']'
      (accessors=accessorList | '=>' getter=expression ';')
    ;

accessorList : '{' items+=accessor* '}' ;

accessor
    : omission=omitted
    | attributes+=attributeSection* modifiers+=modifier* name=accessorName body=functionBody
    ;

accessorName : {self.ahead.word("get", "set", "init", "add", "remove")}? IDENTIFIER ;

parameterList : '(' (items+=parameter (',' items+=parameter)*)? ')' ;

parameter
    : '...'
    | attributes+=attributeSection* modifiers+=parameterModifier* declared=typeSyntax
      name=IDENTIFIER ('=' value=expression)?
    ;

parameterModifier : 'this' | 'ref' | 'out' | 'in' | 'params' | 'readonly' | 'scoped' ;

typeParameterList : '<' items+=typeParameter (',' items+=typeParameter)* '>' ;

typeParameter : '...' | attributeSection* variance=('in' | 'out')? name=IDENTIFIER ;

constraintClause
    : {self.ahead.word("where")}? IDENTIFIER name=IDENTIFIER ':'
      items+=constraint (',' items+=constraint)*
    ;

constraint
    : keyword=('class' | 'struct' | 'default') '?'?
    | keyword='new' '(' ')'
    | {self.ahead.word("unmanaged", "notnull")}? keyword=IDENTIFIER
    | {self.ahead.word("allows")}? IDENTIFIER 'ref' 'struct'
    | bound=typeSyntax
    ;

// Types

typeSyntax
    : (isRef='ref' isReadonly='readonly'?)?
      ( keyword=predefinedType
      | names+=typeName ('.' names+=typeName)*
      | elements=tupleType
      | pointer=functionPointerType
      )
      suffixes+=typeSuffix*
    ;

// After `is`, `as` or `case`, a `?` or a `*` may be an operator.
testedType : typeSyntax ;

typeSuffix : {self.ahead.type_suffix()}? ('?' | '*' | '[' ','* ']') ;

predefinedType
    : 'bool' | 'byte' | 'sbyte' | 'short' | 'ushort' | 'int' | 'uint' | 'long' | 'ulong' | 'char'
    | 'float' | 'double' | 'decimal' | 'string' | 'object' | 'void'
    ;

typeName : name=IDENTIFIER ('::' aliased=IDENTIFIER)? generics=typeArgumentList? ;

typeArgumentList
    : '<' (items+=typeSyntax (',' items+=typeSyntax)* | ','*) ('>' | JOINED_GREATER)
    ;

tupleType : '(' items+=tupleTypeElement (',' items+=tupleTypeElement)+ ')' ;

tupleTypeElement : declared=typeSyntax name=IDENTIFIER? ;

functionPointerType
    : 'delegate' '*' (IDENTIFIER ('[' IDENTIFIER (',' IDENTIFIER)* ']')?)?
      '<' parameterModifier* items+=typeSyntax (',' parameterModifier* items+=typeSyntax)*
      ('>' | JOINED_GREATER)
    ;

// Statements

statement
    : {self.ahead.then(":")}? labeledStatement
    | {self.ahead.declaration()}? declarationStatement
    | {self.ahead.omission()}? omitted
    | {self.ahead.then("{")}? checkedStatement
    | {self.ahead.past_await("foreach")}? foreachStatement
    | {self.ahead.past_await("using")}? usingStatement
    | expressionStatement
    | block
    | ifStatement
    | returnStatement
    | forStatement
    | whileStatement
    | doStatement
    | switchStatement
    | jumpStatement
    | gotoStatement
    | throwStatement
    | yieldStatement
    | tryStatement
    | lockStatement
    | unsafeStatement
    | fixedStatement
    | emptyStatement
    ;

block : '{' items+=statement* '}' ;

omitted : '...' ';'? ;

emptyStatement : ';' ;

labeledStatement : name=IDENTIFIER ':' body=statement ;

expressionStatement : {not self.ahead.word("throw", "static")}? value=expression semicolon=';' ;

declarationStatement
    : attributes+=attributeSection* modifiers+=localModifier* declared=typeSyntax
      ({self.ahead.signature()}? methodDeclaration | fieldDeclaration)
    ;

localModifier : 'const' | 'static' | 'async' | 'unsafe' | 'extern' | 'scoped' | 'using' | 'await' ;

variables : 'scoped'? declared=typeSyntax items+=declarator (',' items+=declarator)* ;

ifStatement
    : branches+=ifBranch ({self.ahead.then("if")}? 'else' branches+=ifBranch)*
      ('else' otherwise=statement)?
    ;

ifBranch : 'if' '(' condition=expression ')' body=statement ;

whileStatement : 'while' '(' condition=expression ')' body=statement ;

doStatement : 'do' body=statement 'while' '(' condition=expression ')' ';' ;

forStatement
    : 'for' '('
      ( {self.ahead.declaration()}? declared=variables
      | initializers+=expression (',' initializers+=expression)*
      )?
      ';' condition=expression? ';' (iterators+=expression (',' iterators+=expression)*)? ')'
      body=statement
    ;

foreachStatement
    : isAwait='await'? 'foreach' '(' variable=loopVariable 'in' source=expression ')' body=statement
    ;

loopVariable : {self.ahead.deconstruction()}? primary | declarationExpression ;

switchStatement : 'switch' value=parenthesized '{' omitted? sections+=switchSection* '}' ;

switchSection : ({self.ahead.case_label()}? labels+=caseLabel)+ ({not self.ahead.case_label()}? items+=statement)* ;

caseLabel : ('case' test=pattern (when guard=expression)? | 'default') ':' ;

when : {self.ahead.word("when")}? IDENTIFIER ;

jumpStatement : ('break' | 'continue') ';' ;

gotoStatement : 'goto' (name=IDENTIFIER | 'case' value=expression | 'default') ';' ;

returnStatement : 'return' value=expression? ';' ;

throwStatement : 'throw' value=expression? ';' ;

yieldStatement : 'yield' ('return' value=expression | 'break') ';' ;

tryStatement
    : 'try' body=block (catches+=catchClause+ ('finally' cleanup=block)? | 'finally' cleanup=block)
    ;

catchClause
    : 'catch' ('(' ('...' | caught=typeSyntax name=IDENTIFIER?) ')')?
      (when '(' condition=expression ')')? body=block
    ;

checkedStatement : ('checked' | 'unchecked') body=block ;

lockStatement : 'lock' '(' value=expression ')' body=statement ;

usingStatement
    : isAwait='await'? 'using'
      '(' ({self.ahead.declaration()}? declared=variables | value=expression) ')' body=statement
    ;

unsafeStatement : 'unsafe' body=block ;

fixedStatement : 'fixed' '(' declared=variables ')' body=statement ;

// Expressions

expression
    : {self.ahead.lambda_head()}? function=lambdaExpression
    | first=unary operations+=operation*
      (assigns=assignmentOperator value=expression | '?' whenTrue=expression ':' value=expression)?
    ;

// A guard before the `=>` of a switch arm, where a lambda cannot stand.
armGuard : first=unary operations+=operation* ;

operation
    : symbol=binaryOperator right=unary
    | '..' right=unary?
    | 'is' pattern
    | 'as' testedType
    | {self.ahead.then("{")}? 'switch' switchArms
    | {self.ahead.with_initializer()}? IDENTIFIER initializer
    ;

binaryOperator
    : '+' | '-' | '*' | '/' | '%' | '<' | '>' | '<=' | '>=' | '==' | '!=' | '&&' | '||' | '??'
    | '&' | '|' | '^' | '<<'
    | JOINED_GREATER JOINED_GREATER? '>'
    ;

assignmentOperator
    : '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>=' | '>>>=' | '??='
    ;

switchArms : '{' (items+=switchArm ({self.ahead.another()}? ',' items+=switchArm)* ','?)? '}' ;

switchArm
    : {self.ahead.omission()}? '...'
    | test=pattern (when guard=armGuard)? '=>' value=expression
    ;

unary
    : {self.ahead.cast()}? '(' target=typeSyntax ')' operand=unary
    | ( name=IDENTIFIER ('::' aliased=IDENTIFIER)?
        ({self.ahead.type_arguments()}? generics=typeArgumentList)?
      | literal=LITERAL
      | head=primary
      )
      suffixes+=suffix*
    | prefix=('+' | '-' | '!' | '~' | '++' | '--' | '^' | '&' | '*' | 'await') operand=unary
    | prefix='..' operand=unary?
    ;

suffix
    : ('.' | '->') name=IDENTIFIER ({self.ahead.type_arguments()}? generics=typeArgumentList)?
    | arguments=argumentList
    | indexes=indexList
    | '++' | '--' | '!'
    | {self.ahead.then(".")}? '...'
    | {self.ahead.conditional_access()}? '?'
    ;

primary
    : parenthesized
    | keywordValue
    | predefinedType
    | creation
    | interpolatedString
    | collection
    | typeOperator
    | defaultValue
    | checkedExpression
    | anonymousMethod
    | deconstruction
    | query
    | throwOrRef
    ;

keywordValue : 'true' | 'false' | 'null' | 'this' | 'base' | '...' ;

parenthesized : '(' items+=argument (',' items+=argument)* ')' ;

argumentList : '(' (items+=argument (',' items+=argument)*)? ')' ;

indexList : '[' items+=argument (',' items+=argument)* ']' ;

argument
    : ({self.ahead.then(":")}? name=IDENTIFIER ':')? passing=('ref' | 'out' | 'in')?
      ({self.ahead.declared_argument()}? declarationExpression | expression)
    ;

declarationExpression : 'scoped'? declared=typeSyntax name=designation ;

deconstruction : DECONSTRUCTING_VAR name=designation ;

designation : IDENTIFIER | '(' (items+=designation (',' items+=designation)*)? ')' ;

typeOperator : ('typeof' | 'sizeof') '(' operand=typeSyntax ')' ;

defaultValue : 'default' ('(' operand=typeSyntax ')')? ;

checkedExpression : ('checked' | 'unchecked') '(' value=expression ')' ;

throwOrRef : ('throw' | 'ref') value=expression ;

interpolatedString : STRING_START items+=stringPart* STRING_END ;

stringPart
    : STRING_TEXT
    | HOLE_START value=expression (',' alignment=expression)? specifier=HOLE_FORMAT? HOLE_END
    ;

creation
    : ('new' | 'stackalloc')
      ( {self.ahead.target_typed()}? arguments=argumentList contents=initializer?
      | rank=typeSuffix contents=initializer
      | contents=initializer
      | created=typeSyntax
        ( arguments=argumentList contents=initializer?
        | '[' sizes+=expression (',' sizes+=expression)* ']'
          ({self.ahead.at("[")}? ranks+=typeSuffix)* contents=initializer?
        | contents=initializer
        )
      )
    ;

initializer
    : '{' (items+=element (({self.ahead.another()}? ',' | {self.ahead.beside_omission()}?) items+=element)*
      ','?)? '}'
    ;

element
    : {self.ahead.then("=")}? name=IDENTIFIER '=' value=variableInitializer
    | {self.ahead.index_initializer()}? index=indexList '=' value=variableInitializer
    | initializer
    | expression
    ;

collection
    : '[' (items+=collectionElement ({self.ahead.another()}? ',' items+=collectionElement)* ','?)? ']'
    ;

collectionElement : spread='..'? value=expression ;

lambdaExpression
    : attributeSection* modifiers+=('async' | 'static')*
      ( {self.ahead.then("=>")}? name=IDENTIFIER
      | ({self.ahead.lambda_result()}? result=typeSyntax)?
        '(' (items+=lambdaParameter (',' items+=lambdaParameter)*)? ')'
      )
      '=>' (block | expression)
    ;

lambdaParameter
    : attributes+=attributeSection* modifiers+=parameterModifier*
      ({self.ahead.typed_name()}? declared=typeSyntax)? name=IDENTIFIER ('=' value=expression)?
    ;

anonymousMethod : modifiers+=('async' | 'static')* 'delegate' parameters=parameterList? body=block ;

// Queries

query : head=fromClause parts+=queryBody (clauses+=intoClause parts+=queryBody)* ;

queryBody : items+=queryClause* end=queryEnd ;

queryClause
    : fromClause | letClause | whereClause | joinClause | orderByClause
    | {self.ahead.before_query_clause()}? omittedClauses
    ;

omittedClauses : '...' ;

queryEnd : selectClause | groupClause | omittedEnd ;

omittedEnd : '...' ;

fromClause
    : 'from' ({self.ahead.typed_name()}? declared=typeSyntax)? name=IDENTIFIER 'in' source=expression
    ;

letClause : {self.ahead.word("let")}? IDENTIFIER name=IDENTIFIER '=' value=expression ;

whereClause : {self.ahead.word("where")}? IDENTIFIER value=expression ;

joinClause
    : {self.ahead.word("join")}? IDENTIFIER ({self.ahead.typed_name()}? declared=typeSyntax)?
      name=IDENTIFIER 'in' source=expression on outerKey=expression equals innerKey=expression
      group=intoClause?
    ;

orderByClause : {self.ahead.word("orderby")}? IDENTIFIER items+=ordering (',' items+=ordering)* ;

ordering : key=expression ({self.ahead.word("ascending", "descending")}? direction=IDENTIFIER)? ;

selectClause : {self.ahead.word("select")}? IDENTIFIER value=expression ;

groupClause : {self.ahead.word("group")}? IDENTIFIER value=expression by key=expression ;

intoClause : {self.ahead.word("into")}? IDENTIFIER name=IDENTIFIER ;

on : {self.ahead.word("on")}? IDENTIFIER ;

equals : {self.ahead.word("equals")}? IDENTIFIER ;

by : {self.ahead.word("by")}? IDENTIFIER ;

// Patterns

pattern
    : items+=primaryPattern
      ({self.ahead.word("and", "or")}? operators+=IDENTIFIER items+=primaryPattern)*
    ;

primaryPattern
    : {self.ahead.not_pattern()}? notPattern
    | {self.ahead.var_pattern()}? varPattern
    | {self.ahead.recursive_pattern()}? recursivePattern
    | {self.ahead.at("[")}? listPattern
    | {self.ahead.at("..")}? slicePattern
    | relationalPattern
    | constant
    ;

notPattern : IDENTIFIER operand=primaryPattern ;

varPattern : (IDENTIFIER | DECONSTRUCTING_VAR) name=designation ;

recursivePattern
    : ({self.ahead.pattern_type()}? tested=testedType)?
      positional=positionalPatterns? properties=propertyPatterns? name=patternVariable?
    ;

patternVariable : {not self.ahead.infix_word()}? IDENTIFIER ;

positionalPatterns : '(' (items+=subpattern (',' items+=subpattern)*)? ')' ;

propertyPatterns
    : '{' (items+=subpattern ({self.ahead.another()}? ',' items+=subpattern)* ','?)? '}'
    ;

subpattern
    : ({self.ahead.member_path()}? names+=IDENTIFIER ('.' names+=IDENTIFIER)* ':')? test=pattern
    ;

listPattern
    : '[' (items+=pattern ({self.ahead.another()}? ',' items+=pattern)* ','?)? ']'
      name=patternVariable?
    ;

slicePattern : '..' test=pattern? ;

relationalPattern : ('<' | '<=' | '>' | '>=') value=constant ;

constant : first=unary ({self.ahead.constant_operator()}? operations+=operation)* ;
