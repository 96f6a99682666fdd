import sys

from unsharp_support import format_number

from .runtime.builtins import Builtins
from .runtime.scope import Error as ScopeError
from .runtime.scope import Scope
from .syntax.lexer import Error
from .syntax.parser import Parser


def main() -> None:
    scope = Scope(parent=Builtins.constants)
    failures = 0

    for line in sys.stdin:
        line = line.rstrip("\r\n")
        try:
            tree = Parser(line).parse_statement()
            print(f"{tree} => {format_number(tree.evaluate(scope), '0.####')}")
        except Error as e:
            failures += 1
            print(line)
            print(" " * e.column + f"^ {e}")
        except ScopeError as e:
            failures += 1
            print(f"{line} failed: {e}")

    print(f"Variables: {', '.join(scope.names)}")
    print(f"{failures} of the lines had errors")
