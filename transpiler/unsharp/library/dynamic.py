"""`ExpandoObject`, whose members are made by assigning them."""

from unsharp.model.catalog import LibraryType

expando = LibraryType("class System.Dynamic.ExpandoObject", "SimpleNamespace")
expando.add("ExpandoObject()", "SimpleNamespace()")
