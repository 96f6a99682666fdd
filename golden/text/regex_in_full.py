# /// script
# dependencies = ["regex"]
# ///

# What `re` cannot run takes the `regex` package.

import io
import sys

from unsharp_support import FullPattern, RegexOptions, RegexParseError, group_in

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

trials = [
    [r"(?<w>\w)+(\d)", "ab1 c2"],
    ["[a-z-[aeiou]]+", "strength"],
    [r"(?<=^|\s+)#\w", "#a b  #c"],
    ["a*?", "aa"],
    ["(?<2>a)(b)(?<x>c)", "abc"],
    ["(?<x>a)|(?<x>b)", "ba"],
    ["(a)?(?(1)b|c)", "ab c"],
    [r"(?(\d)\d\d|[a-z])", "12a"],
    [r"\G\d", "12a3"],
    [r"(?ix) A \s b # why", "a B"],
    ["(a)(?n)(b)(?-n:(c))", "abc"],
    [r"\p{IsGreek}+|\P{L}", "αβ a"],
    [r"(?m)^\w$", "a\nb\n"],
    [r"(?s)a.b\Z", "a\nb\n"],
    [r"(\w)\1\k<1>\101\cI", "xxxA\t"],
    [r"[]\W-]+{,2}", "]-{,2}"],
    [r"\b\w+\b", "m² éx"],
    ["(?i)straße", "STRASSE Straße"],
    ["(?>a+)ab|a{2}", "aaab"],
    ["(a", ""],
    ["a)", ""],
    ["*", ""],
    ["a**", ""],
    ["[a", ""],
    [r"\q", ""],
    [r"(a)\2", ""],
    ["[z-a]", ""],
    [r"\k<no>", ""],
]
for trial in trials:
    try:
        for match in FullPattern(trial[0]).finditer(trial[1]):
            for group in match.groups:
                print(
                    f"{group.name}@{group.start}="
                    + "+".join(item.value for item in group.captures)
                    + " ",
                    end="",
                )
        print()
    except RegexParseError as error:
        print(error)

backwards = FullPattern(
    r"\b(\d)(\d?)(?=\d*$|,)", RegexOptions.RIGHT_TO_LEFT | RegexOptions.COMPILED
)
print(
    f"{backwards.pattern} {backwards.options} "
    f"{backwards.search('12,34,5').following().value}"
)
print(backwards.sub("<$2$1$`>", "12,34,5", 2))
print("|".join(backwards.split("12,34,5")))
none = FullPattern(r"\d", RegexOptions.ECMA_SCRIPT).search("abc")
print(
    f"{none is not None} {none.success} {group_in(none.groups, 3).success} "
    f"{len(none.captures)}"
)
