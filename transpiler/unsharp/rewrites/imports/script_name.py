"""A script's folder is searched first, so `random.py` would import itself as `random`."""

from __future__ import annotations

import sys

from unsharp.core import nodes as core
from unsharp.requirements import PACKAGES

# In the library of only some of the Pythons on which a script may run.
_IN_OTHER_VERSIONS = """aifc annotationlib asynchat asyncore audioop cgi cgitb chunk compression
    crypt distutils imghdr imp mailcap msilib nis nntplib ossaudiodev pipes profiling smtpd sndhdr
    spwd sunau telnetlib uu xdrlib"""
_MODULES = frozenset({*sys.stdlib_module_names, *_IN_OTHER_VERSIONS.split(), *PACKAGES})


def rename_if_hiding(script: core.Module) -> None:
    name = script.path.removesuffix(".py")
    if name in _MODULES:
        script.path = f"{name}_.py"
