"""Files that hold C# in a wrapping (.csx scripts, LINQPad queries), or another language."""

from __future__ import annotations

import re
from pathlib import PurePath

from unsharp.decoding import InputError

OTHER_LANGUAGES = {
    **dict.fromkeys((".vb", ".vbproj"), "Visual Basic"),
    **dict.fromkeys((".fs", ".fsx", ".fsproj"), "F#"),
    **dict.fromkeys((".razor", ".cshtml"), "Razor"),
}
CSHARP_QUERIES = ("Expression", "Statements", "Program")

_REFERENCE = re.compile(r'^[ \t]*#r[ \t]+"[^\r\n]*', re.MULTILINE)
_LOAD = re.compile(r'^[ \t]*#load[ \t]+("[^"\r\n]*")', re.MULTILINE)
_QUERY_HEADER = re.compile(r'\s*<Query\s+Kind="(\w+)"(?:[^>]*/>|.*?</Query>)', re.DOTALL)


def plain_csharp(text: str, name: str) -> str:
    """The text without its wrapping. Every line keeps its number."""
    suffix = PurePath(name).suffix.lower()
    if suffix in OTHER_LANGUAGES:
        raise InputError(f"{name} is {OTHER_LANGUAGES[suffix]}, and unsharp converts only C#")
    if suffix not in (".csx", ".linq"):
        return text
    if load := _LOAD.search(text):
        raise InputError(f"{name} has #load {load[1]}: put that file's code in place of the line")
    if header := _QUERY_HEADER.match(text):
        if header[1] not in CSHARP_QUERIES:
            raise InputError(f"{name} is a {header[1]} query, and unsharp converts only C#")
        text = re.sub(r"[^\r\n]", "", header[0]) + text[header.end() :]
    return _REFERENCE.sub("", text)
