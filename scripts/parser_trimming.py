"""Takes out of ANTLR's parser what syntax/parsing/parser.py never uses.

The rules stay as ANTLR wrote them. What goes is the state network, the accessor methods and the
calls that would do nothing, which cost more to load and to run than all the rest.
"""

from __future__ import annotations

import ast
import re

IMPORTS = """\
from antlr4 import Parser, RecognitionException, Token
from unsharp.syntax.context import Context
"""
IDLE_STATEMENT = re.compile(
    r"pass|self\.state = |self\._la = |self\.enterOuterAlt|self\._errHandler\.(sync|reportMatch)"
    r"|from antlr4"
)
SHORTCUTS = {
    r"Context\(self, self\._ctx, self\.state\)": "Context()",
    r"enterRule\(localctx, .*\)": "enterRule(localctx)",
    r"self\._interp\.adaptivePredict\(self\._input, (\d+), self\._ctx\)": r"self.predict(\1)",
    r"self\._input\.LA\(1\)": "self.kinds[self.index]",
    r"self\._input\.LT\(1\)": "self.index",
    r"self\._errHandler\.recoverInline\(self\)": "self.refuse()",
    r" as re:(\s+)localctx\.exception = re\n.*\n.*recover.*": r":\1self.recovery.recover()",
    r"raise (NoViableAlt|FailedPredicate)Exception\(.*\)": "self.refuse()",
    r" and _alt != ATN\.INVALID_ALT_NUMBER": "",
}


class IdleStatements(ast.NodeTransformer):
    def visit(self, node: ast.AST) -> ast.AST | None:
        is_simple = isinstance(node, ast.Assign | ast.Expr | ast.Pass | ast.ImportFrom)
        if is_simple and IDLE_STATEMENT.match(ast.unparse(node)):
            return None
        self.generic_visit(node)
        if isinstance(node, ast.If) and not node.body:
            node.body = [ast.Pass()]
        return node


def trimmed(source: str) -> str:
    (parser,) = [node for node in ast.parse(source).body if isinstance(node, ast.ClassDef)]
    parser.body = [kept for member in parser.body if (kept := _member(member))]
    text = ast.unparse(ast.fix_missing_locations(parser))
    for pattern, replacement in SHORTCUTS.items():
        text = re.sub(pattern, replacement, text)
    return f"{IMPORTS}\n{text}\n"


def _member(member: ast.stmt) -> ast.AST | None:
    """Only the token numbers, the rules and their contexts are kept."""
    match member:
        case ast.Assign(targets=[ast.Name(name)]) if name.isupper() and "RULE_" not in name:
            return member
        case ast.ClassDef():
            return _context(member)
        case ast.FunctionDef(body=[ast.Assign(targets=[ast.Name("localctx")]), *_]):
            return IdleStatements().visit(member)
    return None


def _context(context: ast.ClassDef) -> ast.stmt:
    """A label that is not a list needs no setting up: its default can stand in the class."""
    labels = re.findall(r"self\.([a-zA-Z]\w*) = (None|list)", ast.unparse(context))
    lines = [f"{name} = None" for name, start in labels if start == "None"]
    if lists := [f"self.{name} = []" for name, start in labels if start == "list"]:
        lines.append(f"def __init__(self): {'; '.join(lists)}")
    context.body = ast.parse("\n".join(lines) or "pass").body
    return context
