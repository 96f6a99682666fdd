"""What the library computes, and how it changes sizes: the terms that ranges are proved from."""

from unsharp.model.contracts import contracts, in_namespace

_GENERIC = "System.Collections.Generic"

_maths = contracts(
    in_namespace("System", "Math MathF Int32 Int64 Single Double Decimal Numerics.BigInteger")
)
for _name in "Abs", "Min", "Max", "Clamp", "Sqrt", "Pow", "Exp":
    _maths(_name, computes=_name.lower())
for _name in "Floor", "Ceiling", "Round", "Truncate":
    _maths(_name, computes=_name.lower())
_maths("Log Log10", computes="log")
_maths("Sin Cos Tanh", computes="unit")
_maths("Atan Atan2", computes="angle")
contracts("System.Convert")("ToInt32 ToInt64 ToDouble ToByte ToChar", computes="round")

_big = contracts("System.Numerics.BigInteger")
_big("op_Addition Add", computes="+")
_big("op_Subtraction Subtract", computes="-")
_big("op_Multiply Multiply", computes="*")
_big("op_Division Divide", computes="/")
_big("op_Modulus Remainder", computes="%")
_big("op_Increment", computes="next")
_big("op_Decrement", computes="previous")
_big("op_UnaryNegation Negate", computes="negate")
_big(".ctor op_Implicit op_Explicit", computes="truncate")
_big("ModPow", computes="sign of power")
_big("GreatestCommonDivisor", ensures="result >= 0")
_big("Log Log10", computes="")
_big("Zero", within=(0, 0))
_big("One", within=(1, 1))
_big("MinusOne", within=(-1, -1))

contracts("System.Random")("Next NextInt64", computes="draw")
contracts("System.Random")("NextDouble NextSingle", computes="fraction")
contracts("System.Array")("GetLength", computes="axis length")

_char = contracts("System.Char")
_char("IsDigit", when_true="c >= 48")
_char("IsLetter IsUpper", when_true="c >= 65")
_char("IsLower", when_true="c >= 97")
_char("IsAsciiDigit", when_true="c >= 48, c <= 57")
_char("IsAsciiLetter", when_true="c >= 65, c <= 122")
_char("IsAsciiLetterUpper", when_true="c >= 65, c <= 90")
_char("IsAsciiLetterLower", when_true="c >= 97, c <= 122")

_string = contracts("System.String")
_string("IsNullOrEmpty IsNullOrWhiteSpace", when_false="#value >= 1")
_string("ToUpper ToLower ToUpperInvariant ToLowerInvariant", ensures="#result == #self")
_string("Trim TrimStart TrimEnd Remove", ensures="#result <= #self")
_string("ToCharArray", computes="part")
_string("Substring", computes="part", ensures="startIndex >= 0, startIndex <= #self, length >= 0")
_string("PadLeft PadRight", ensures="#result >= #self, #result >= totalWidth")
_string("IndexOf LastIndexOf", ensures="result <= #self", computes="search")
_string("StartsWith EndsWith Contains", computes="holds")
_string("Split", computes="split")
_string("Empty", ensures="#result == 0")
contracts(in_namespace("System", "SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64"))(
    "ToString", computes="digits"
)

_linq = contracts("System.Linq.Enumerable")
_linq(
    """Select Reverse Order OrderDescending OrderBy OrderByDescending ThenBy ThenByDescending Cast
    AsEnumerable Index ToList ToArray ToDictionary Shuffle""",
    ensures="#result == #source",
)
_linq(
    """Where Distinct DistinctBy OfType Skip SkipLast SkipWhile TakeWhile GroupBy CountBy
    ToHashSet ToLookup""",
    ensures="#result <= #source",
)
_linq("Take TakeLast", ensures="#result <= #source", computes="take")
_linq("Except Intersect Zip", ensures="#result <= #first")
_linq("Range", ensures="#result == count", computes="range")
_linq("Repeat", ensures="#result == count")
_linq("Empty", ensures="#result == 0")
_linq("Count LongCount", ensures="result <= #source")
_linq("Sum", computes="sum")
_linq("Average", computes="mean")
_linq("Min Max", computes="item")
_linq("Any", when_true="#source >= 1")
# The only numbers that these make are the positions of items.
_linq("Select SelectMany Where TakeWhile SkipWhile Index", computes="position")

_list = contracts(f"{_GENERIC}.List")
_list("Add Insert", resizes=(1, 1))
_list("AddRange InsertRange", resizes=(0, 2**31))
_list("RemoveAt", resizes=(-1, -1))
_list("RemoveRange RemoveAll Clear", resizes=(-(2**31), 0))
_list("Remove", resizes=(-1, 0))
_list("this[] Sort Reverse", resizes=(0, 0))
_list("ToArray ConvertAll", ensures="#result == #self")
_list("FindAll", ensures="#result <= #self")
_list("GetRange", ensures="#result == count")
_list(".ctor", computes="filled")

_piles = contracts(in_namespace(_GENERIC, "Stack Queue"))
_piles("Push Enqueue", resizes=(1, 1))
_piles("Pop Dequeue", resizes=(-1, -1))
_piles("TryPop TryDequeue", resizes=(-1, 0))
_piles("Clear", resizes=(-(2**31), 0))
_piles(".ctor", computes="filled")
