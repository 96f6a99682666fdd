from unsharp_support import parse_double

from .lexer import Error, Lexer, Token, TokenKind
from .nodes import Assignment, Binary, Call, Literal, Node, Variable


# Token handling. The grammar itself is in Parser.Grammar.cs.
class Parser:
    _PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}

    def __init__(self, source: str) -> None:
        self._tokens = list(Lexer.scan(source))
        self._index = 0

    def parse_statement(self) -> Node:
        if (
            len(self._tokens) >= 2
            and (target := self._tokens[0]).kind == TokenKind.NAME
            and self._tokens[1].text == "="
        ):
            self._index = 2
            result: Node = Assignment(target.text, self._parse_expression())
        else:
            result = self._parse_expression()

        if self._current.kind != TokenKind.END:
            raise Error("expected the end of the line", self._current.column)
        return result

    def _parse_expression(self, minimum: int = 1) -> Node:
        left: Node = self._parse_operand()
        while (
            level := Parser._PRECEDENCE.get(self._current.text)
        ) is not None and level >= minimum:
            op = self._advance().text
            # Only the power operator groups to the right.
            left = Binary(
                left, op, self._parse_expression(level if op == "^" else level + 1)
            )
        return left

    def _parse_operand(self) -> Node:
        token = self._advance()
        match token.kind:
            case TokenKind.NUMBER:
                return Literal(parse_double(token.text))
            case TokenKind.NAME if self._accept("("):
                arguments: list[Node] = []
                while True:
                    arguments.append(self._parse_expression())
                    if not self._accept(","):
                        break
                self._expect(")")
                return Call(token.text, arguments)
            case TokenKind.NAME:
                return Variable(token.text)
            case TokenKind.SYMBOL if token.text == "-":
                return Binary(Literal(0.0), "-", self._parse_operand())
            case TokenKind.SYMBOL if token.text == "(":
                inner = self._parse_expression()
                self._expect(")")
                return inner
            case _:
                raise Error("expected a value", token.column)

    @property
    def _current(self) -> Token:
        return self._tokens[self._index]

    def _advance(self) -> Token:
        previous_index = self._index
        self._index += 1
        return self._tokens[previous_index]

    def _accept(self, symbol: str) -> bool:
        if self._current.text != symbol:
            return False
        self._index += 1
        return True

    def _expect(self, symbol: str) -> None:
        if not self._accept(symbol):
            raise Error(f"expected '{symbol}'", self._current.column)
