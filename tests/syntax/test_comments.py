"""Every comment goes to the node that a reader would give it to."""

import re

import pytest

from tests.syntax.trees import parse_valid
from unsharp.syntax import nodes
from unsharp.tree import walk

COMMENTED = """
// heading

using A; // using
/// <summary>doc</summary>
class C // class
{
    int a; // field

    /* one
     * two */
    void F()
    {
        if (a) { // if
            G(); // call
        }
        // before else
        else if (b) ;
        else // else
        {
            H(1, // inner
              2);
            // end of block
        }
    }
    enum E { X, // member
    }
    // end of class
}
// end of file
"""


def comments_of(node):
    trivia = getattr(node, "trivia", None)
    parts = ("leading", "trailing", "closing", "doc")
    return {part: getattr(trivia, part) for part in parts if trivia and getattr(trivia, part)}


def test_owners():
    found = [(type(n).__name__, comments_of(n)) for n in walk(parse_valid(COMMENTED))]
    assert [entry for entry in found if entry[1]] == [
        ("CompilationUnit", {"leading": ["heading"], "closing": ["end of file"]}),
        ("UsingDirective", {"trailing": ["using"]}),
        (
            "TypeDeclaration",
            {"trailing": ["class"], "closing": ["end of class"], "doc": "<summary>doc</summary>"},
        ),
        ("Field", {"trailing": ["field"]}),
        ("Method", {"leading": [None, "one", "two"]}),
        ("If", {"trailing": ["if"]}),
        ("ExpressionStatement", {"trailing": ["call"]}),
        ("If", {"leading": ["before else"]}),
        ("Block", {"closing": ["end of block"]}),
        ("ExpressionStatement", {"leading": ["else", "inner"]}),
        ("EnumMember", {"trailing": ["member"]}),
    ]


def test_a_comment_right_above_the_first_statement_is_its_own():
    unit = parse_valid("// file\n\n// statement\nF();")
    assert comments_of(unit) == {"leading": ["file"]}
    assert comments_of(unit.members[0]) == {"leading": ["statement"]}


@pytest.mark.parametrize("form", ["/* c{} */ ", "// c{}\n", "\n// c{}\n"])
def test_a_comment_between_any_two_tokens_is_kept_once(form):
    source = """using A; namespace N { [B] class C { int P { get; set { } } = 1; enum E { X, Y }
        int F(int a) { try { } catch (E) { } finally { } switch (a) { case 1: break; }
        if (a) { } else if (b) ; else { } G(x => { }); return a switch { 1 => 2, _ => 3 }; } } }"""
    tokens = re.findall(r"\w+|=>|\S", source)
    unit = parse_valid("".join(f"{form.format(n)}{token} " for n, token in enumerate(tokens)))
    kept = str([comments_of(node) for node in walk(unit) if isinstance(node, nodes.Commented)])
    assert sorted(map(int, re.findall(r"c(\d+)", kept))) == list(range(len(tokens)))
