"""The attributes of .NET that programs commonly read by reflection."""

from dataclasses import dataclass

__all__ = [
    "AssemblyCompanyAttribute",
    "AssemblyCopyrightAttribute",
    "AssemblyDescriptionAttribute",
    "AssemblyInformationalVersionAttribute",
    "AssemblyProductAttribute",
    "AssemblyTitleAttribute",
    "CategoryAttribute",
    "ColumnAttribute",
    "DataMemberAttribute",
    "DefaultValueAttribute",
    "DescriptionAttribute",
    "DisplayAttribute",
    "DisplayNameAttribute",
    "EnumMemberAttribute",
    "FlagsAttribute",
    "IgnoreDataMemberAttribute",
    "KeyAttribute",
    "MaxLengthAttribute",
    "ObsoleteAttribute",
    "RangeAttribute",
    "RequiredAttribute",
    "StringLengthAttribute",
    "TableAttribute",
]


@dataclass
class FlagsAttribute:
    __qualname__ = "System.FlagsAttribute"


@dataclass
class ObsoleteAttribute:
    __qualname__ = "System.ObsoleteAttribute"
    message: str | None = None
    is_error: bool = False


@dataclass
class DescriptionAttribute:
    __qualname__ = "System.ComponentModel.DescriptionAttribute"
    description: str = ""


@dataclass
class DisplayNameAttribute:
    __qualname__ = "System.ComponentModel.DisplayNameAttribute"
    display_name: str = ""


@dataclass
class CategoryAttribute:
    __qualname__ = "System.ComponentModel.CategoryAttribute"
    category: str = ""


@dataclass
class DefaultValueAttribute:
    __qualname__ = "System.ComponentModel.DefaultValueAttribute"
    value: object = None


@dataclass
class DisplayAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.DisplayAttribute"
    name: str | None = None
    description: str | None = None


@dataclass
class KeyAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.KeyAttribute"


@dataclass
class RequiredAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.RequiredAttribute"


@dataclass
class RangeAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.RangeAttribute"
    minimum: object = None
    maximum: object = None


@dataclass
class StringLengthAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.StringLengthAttribute"
    maximum_length: int = 0
    minimum_length: int = 0


@dataclass
class MaxLengthAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.MaxLengthAttribute"
    length: int = 0


@dataclass
class TableAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.Schema.TableAttribute"
    name: str = ""


@dataclass
class ColumnAttribute:
    __qualname__ = "System.ComponentModel.DataAnnotations.Schema.ColumnAttribute"
    name: str | None = None


@dataclass
class DataMemberAttribute:
    __qualname__ = "System.Runtime.Serialization.DataMemberAttribute"
    name: str | None = None


@dataclass
class IgnoreDataMemberAttribute:
    __qualname__ = "System.Runtime.Serialization.IgnoreDataMemberAttribute"


@dataclass
class EnumMemberAttribute:
    __qualname__ = "System.Runtime.Serialization.EnumMemberAttribute"
    value: str | None = None


@dataclass
class AssemblyTitleAttribute:
    __qualname__ = "System.Reflection.AssemblyTitleAttribute"
    title: str = ""


@dataclass
class AssemblyDescriptionAttribute:
    __qualname__ = "System.Reflection.AssemblyDescriptionAttribute"
    description: str = ""


@dataclass
class AssemblyCompanyAttribute:
    __qualname__ = "System.Reflection.AssemblyCompanyAttribute"
    company: str = ""


@dataclass
class AssemblyProductAttribute:
    __qualname__ = "System.Reflection.AssemblyProductAttribute"
    product: str = ""


@dataclass
class AssemblyCopyrightAttribute:
    __qualname__ = "System.Reflection.AssemblyCopyrightAttribute"
    copyright: str = ""


@dataclass
class AssemblyInformationalVersionAttribute:
    __qualname__ = "System.Reflection.AssemblyInformationalVersionAttribute"
    informational_version: str = ""
