"""The parts of .NET that few programs use. An area is imported when one of its types is read."""

import importlib

from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import NamedType

# For each module or package here, what the full names of its types start with.
PREFIXES = {
    "reflection": "System.Type System.Activator System.Attribute System.Reflection."
    " System.Linq.Expressions. System.ComponentModel."
    " System.Runtime.Serialization.EnumMember System.Runtime.Serialization.Data"
    " System.Runtime.Serialization.Ignore System.Runtime.Serialization.FormatterServices"
    " System.FlagsAttribute System.ObsoleteAttribute",
    "json": "System.Text.Json. System.Text.Encodings.Web.Java System.Text.Unicode.UnicodeRange",
    "web": "System.Uri System.Net. System.Web. System.Text.Encodings.Web."
    " System.Security.SecurityElement",
    "testing": "Unsharp. Xunit. NUnit. Moq. FluentAssertions. Microsoft.VisualStudio.TestTools."
    " Microsoft.Extensions.Time. System.TimeProvider",
    "timers": "System.Threading.Timer System.Threading.PeriodicTimer System.Threading.ThreadLocal"
    " System.Threading.ReaderWriterLockSlim System.Timers.",
    "xml": "System.Xml.",
    "specialized": "System.Collections.Specialized.",
    "immutable": "System.Collections.Immutable. System.Collections.Frozen.",
    "security": "System.Security.Cryptography.",
    "compression": "System.IO.Compression.",
    "diagnostics": "System.Diagnostics.Process System.Diagnostics.DataReceived"
    " System.Diagnostics.Trace System.Diagnostics.Debug System.Diagnostics.TextWriterTrace"
    " System.Diagnostics.ConsoleTrace",
    "data": "System.Data. System.DBNull Microsoft.VisualBasic.FileIO.",
    "geometry": "System.Drawing. System.Numerics.Vector",
    "newtonsoft": "Newtonsoft.Json.",
    "logs": "Microsoft.Extensions.Logging.",
}
# Of those that are no part of .NET: the namespaces, and the types by which a snippet shows them.
PACKAGES: dict[str, tuple[str, str]] = {
    "newtonsoft": (
        "Newtonsoft.Json Newtonsoft.Json.Linq Newtonsoft.Json.Converters"
        " Newtonsoft.Json.Serialization",
        "JsonConvert JToken JObject JArray JsonSerializerSettings",
    ),
    "logs": (
        "Microsoft.Extensions.Logging Microsoft.Extensions.Logging.Abstractions",
        "ILogger ILoggerFactory LoggerFactory LogLevel",
    ),
    "testing": (
        "Unsharp Xunit Xunit.Abstractions Xunit.Internal NUnit.Framework NUnit.Framework.Internal"
        " Moq Moq.Language FluentAssertions.Execution"
        " Microsoft.VisualStudio.TestTools.UnitTesting Microsoft.Extensions.Time.Testing",
        "ITestOutputHelper",
    ),
}
# The module that writes a serializer's methods into the program's classes, by the serializer.
_GENERATORS = {
    "System.Text.Json.JsonSerializer": "json.methods",
    "System.Net.Http.Json.HttpClientJsonExtensions": "json.methods",
    "System.Net.Http.Json.HttpContentJsonExtensions": "json.methods",
    "System.Net.Http.Json.JsonContent": "json.methods",
    "Newtonsoft.Json.JsonConvert": "json.methods",
    "Newtonsoft.Json.Linq.JToken": "json.methods",
    "Newtonsoft.Json.Linq.JObject": "json.methods",
    "Newtonsoft.Json.Linq.JArray": "json.methods",
    "System.Xml.Serialization.XmlSerializer": "xml.methods",
    "System.Xml.Linq.XElement": "xml.contents",
    "System.Xml.Linq.XAttribute": "xml.contents",
    "System.Xml.Linq.XContainer": "xml.contents",
}


def add_serializer_methods(program: Program) -> None:
    """Before any analysis, so that each sees what a serializer makes, reads and assigns."""
    owners = {call.method.owner for call in program.nodes(bound.Call) if call.method.is_library}
    owners |= {new.constructor.owner for new in program.nodes(bound.New) if new.constructor}
    modules = {_GENERATORS.get(owner.full_name, "") for owner in owners if owner} - {""}
    for module in sorted(modules):
        importlib.import_module(f"{__name__}.{module}").add_methods(program)
        program.forget_facts()


def add_descriptions(program: Program) -> None:
    """Likewise for what reflection finds."""
    uses: list[bound.Call | bound.PropertyAccess]
    uses = [*program.nodes(bound.Call), *program.nodes(bound.PropertyAccess)]
    owners = {use.owner.definition for use in uses if isinstance(use.owner, NamedType)}
    if any(owner.full_name.startswith(tuple(PREFIXES["reflection"].split())) for owner in owners):
        importlib.import_module(f"{__name__}.reflection.descriptions").add_methods(program)
        program.forget_facts()
