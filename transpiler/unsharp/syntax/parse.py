"""The front end: the text of a file to its syntax tree."""

from __future__ import annotations

from unsharp.diagnostics import Report
from unsharp.diagnostics import syntax as errors
from unsharp.source import SourceFile, Span
from unsharp.syntax import limits, nodes
from unsharp.syntax.building import files
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.lexing.brackets import pair_brackets
from unsharp.syntax.lexing.clauses import complete_first_statement
from unsharp.syntax.lexing.header_classes import with_header_classes
from unsharp.syntax.lexing.lexer import Lexer
from unsharp.syntax.lexing.markdown import fenced_code
from unsharp.syntax.parsing.parser import Parser
from unsharp.syntax.tokens import Tokens


def parse(file: SourceFile, defines: frozenset[str], report: Report) -> nodes.CompilationUnit:
    """What has a syntax error becomes a `Broken` node; past a limit, the whole file does."""
    try:
        tokens = tokenize(file, defines, report)
        unit = files.unit(Builder(tokens), Parser(tokens).parse_rule("unit"))
        unit.defines = tokens.defines
        return unit
    except limits.LimitError as error:
        most, what, advice = error.limit
        report.add(errors.LIMIT_EXCEEDED, error.span, what=what, limit=most, advice=advice)
        whole = Span(file, 0, len(file.text))
        return nodes.CompilationUnit(whole, [], [], [nodes.Broken(whole, [])])


def tokenize(file: SourceFile, defines: frozenset[str], report: Report) -> Tokens:
    if len(file.text) > limits.FILE_SIZE.most:
        raise limits.LimitError(limits.FILE_SIZE, Span(file, 0, 0))
    if len(file.text) > limits.LINE_COUNT.most < file.line_of(len(file.text) - 1):
        raise limits.LimitError(limits.LINE_COUNT, Span(file, 0, 0))
    tokens = Tokens(file, report)
    Lexer(tokens, with_header_classes(fenced_code(file.text)), defines).run()
    complete_first_statement(tokens)
    pair_brackets(tokens)
    return tokens
