from unsharp_support import format_number, read_line, utf16

from .runtime.builtins import Builtins
from .runtime.scope import Error as ScopeError
from .runtime.scope import Scope
from .syntax.lexer import Error
from .syntax.parser import Parser


def main() -> None:
    scope = Scope(parent=Builtins.constants)
    failures = 0

    while (line := utf16(read_line())) is not None:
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
