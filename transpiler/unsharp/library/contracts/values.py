"""Contracts of numbers, dates, enums and other plain values."""

from unsharp.model.contracts import Terms, contracts, in_namespace

PLAIN = Terms(reads="", keeps="", calls="", returns="")
_COMPARING = "Equals GetHashCode op_Equality op_Inequality op_LessThan op_GreaterThan"
_COMPARING += " op_LessThanOrEqual op_GreaterThanOrEqual"

_numbers = contracts(
    in_namespace("System", "Boolean SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single")
    + in_namespace("System", "Double Decimal Half Int128 UInt128 Math MathF Convert BitConverter")
    + in_namespace("System.Numerics", "BigInteger BitOperations Complex")
    + in_namespace("System.Buffers.Binary", "BinaryPrimitives"),
    **PLAIN,
)
_numbers(_COMPARING, throws="")
_numbers("Sin Cos Tan Asin Acos Atan Atan2 Sinh Cosh Tanh Exp Sqrt Cbrt Log Log10", throws="")
_numbers("Floor Ceiling Truncate Min Max IsNaN IsFinite IsInfinity IsZero IsOne IsEven", throws="")
_numbers("Abs", throws="Overflow")
_numbers("Parse", throws="Format Overflow Argument")
_numbers("TryParse CompareTo", throws="Argument")
_numbers("PopCount LeadingZeroCount TrailingZeroCount", throws="", within=(0, 64))
_numbers("Sign", throws="Arithmetic", within=(-1, 1))
_numbers("GetBytes GetBits ToByteArray FromBase64String FromHexString", returns="fresh")
contracts("System.Math System.MathF")("Pow Log2", throws="")
contracts("System.Numerics.BitOperations")("Log2", throws="", within=(0, 63))
contracts("System.Decimal")("Scale", throws="", within=(0, 28))
contracts("System.Convert")(
    """ToBoolean ToSByte ToByte ToInt16 ToUInt16 ToInt32 ToUInt32 ToInt64 ToUInt64 ToSingle ToDouble
    ToDecimal ToChar ToDateTime""",
    throws="Format *",
)
contracts("System.Enum System.DateTime System.TimeSpan System.Guid")("Parse", throws="Format *")
contracts("System.Convert")("ToString", calls="ToString")
contracts("System.Convert")("ChangeType", calls="ToString", keeps="value")
_numbers("TryFormat TryWriteBytes", changes="destination")
contracts("System.IConvertible System.IFormatProvider System.ICustomFormatter", keeps="")

_big = contracts("System.Numerics.BigInteger")
_big("op_Addition op_Subtraction op_Multiply op_UnaryNegation op_Implicit", throws="")
_big("op_Increment op_Decrement Zero One MinusOne Add Subtract Multiply", throws="")
_big("op_Division op_Modulus Divide Remainder DivRem", throws="DivideByZero")

_random = contracts("System.Random", **PLAIN | Terms(throws="ArgumentOutOfRange Argument"))
_random("Next", within=(-(2**31), 2**31 - 2))
_random("NextDouble NextSingle Shared .ctor", throws="")
_random("NextBytes", changes="buffer world")
_random("Shuffle", changes="values world")

_times = contracts(
    in_namespace("System", "DateTime DateTimeOffset DateOnly TimeOnly TimeSpan TimeZoneInfo")
    + in_namespace("System.Globalization", "ISOWeek Calendar GregorianCalendar"),
    **PLAIN,
)
_times(f"{_COMPARING} Now UtcNow Today Date DayOfWeek Ticks", throws="")
_times("Year", throws="", within=(1, 9999))
_times("Month", throws="", within=(1, 12))
_times("Day", throws="", within=(1, 31))
_times("DayOfYear", throws="", within=(1, 366))
_times("DaysInMonth", within=(28, 31))
_times("GetWeekOfYear GetWeeksInYear", within=(1, 54))
_times("Hour", throws="", within=(0, 23))
_times("Minute Second", throws="", within=(0, 59))
_times("Millisecond Microsecond", throws="", within=(0, 999))
_times("Days", throws="", within=(-10_675_199, 10_675_199))
_times("Hours", throws="", within=(-23, 23))
_times("Minutes Seconds", throws="", within=(-59, 59))
_times("Milliseconds", throws="", within=(-999, 999))

_stopwatch = contracts("System.Diagnostics.Stopwatch", keeps="", calls="", throws="")
_stopwatch("ElapsedMilliseconds ElapsedTicks", within=(0, 2**62))

contracts(in_namespace("System", "Enum Guid Version Index Range ConsoleKeyInfo"), **PLAIN)
contracts("System.Enum")("GetValues GetNames", returns="fresh present")
contracts("System.Enum")("HasFlag ToString", throws="Argument Format")

_objects = contracts("System.Object System.ValueType System.Nullable System.HashCode", **PLAIN)
_objects("ToString", calls="ToString", throws="", returns="present")
_objects("Equals GetHashCode Combine Add", calls="Equals", throws="")
_objects("GetHashCode Combine Add", hashes=True)
_objects("Compare", calls="CompareTo")
_objects(".ctor GetType ReferenceEquals HasValue ToHashCode", throws="")
_objects("HasValue", if_null="false")
_objects("Value", throws="InvalidOperation")
_objects("GetValueOrDefault", throws="", returns="default")
_objects("MemberwiseClone", keeps="self", throws="")
contracts("System.Type", **PLAIN)("FullName", returns="present")
contracts("System.Type System.Reflection.MemberInfo")("op_Equality op_Inequality Name", throws="")
contracts("System.Activator", calls="members", returns="present computed")
contracts("System.GC", keeps="", calls="", throws="")
