"""Points, sizes, rectangles and vectors. They are frozen, so a change assigns the variable."""

from __future__ import annotations

from unsharp.library.areas.tables import members
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

contracts(
    in_namespace("System.Drawing", "Point PointF Size Rectangle")
    + in_namespace("System.Numerics", "Vector2 Vector3 Vector4"),
    reads="",
    calls="",
    keeps="",
    throws="",
)


def _struct(space: str, name: str, number: str, parts: str, access: str = "") -> LibraryType:
    table = LibraryType(f"struct System.{space}.{name}", name, default=f"{name}()")
    words = parts.split()
    parameters = ", ".join(f"{number} {word}" for word in words)
    table.add(f"{name}({parameters})", f"{name}({', '.join(f'{{{word}}}' for word in words)})")
    for word in words:
        setter = f"{{self}} = replace({{self}}, {word}={{value}})"
        table.add(f"{number} {word.title()}{access}", f"{{self}}.{word}", setter=setter)
    for sign in ("==", "!="):
        _operator(table, "bool", name, sign, name)
    table.add(f"bool Equals({name} other)", "{self} == {other}")
    table.add("override string ToString()", "str({self})")
    return table


def _operator(table: LibraryType, result: str, left: str, sign: str, right: str) -> None:
    signature = f"static {result} operator {sign}({left} left, {right} right)"
    table.add(signature, f"{{left}} {sign} {{right}}")


_SETTABLE = " { get; set; }"
point, real_point, size, rectangle = DRAWING = [
    _struct("Drawing", "Point", "int", "x y", _SETTABLE),
    _struct("Drawing", "PointF", "float", "x y", _SETTABLE),
    _struct("Drawing", "Size", "int", "width height", _SETTABLE),
    _struct("Drawing", "Rectangle", "int", "x y width height", _SETTABLE),
]
for _table, _name in ((point, "Point"), (size, "Size"), (rectangle, "Rectangle")):
    _table.add(f"static readonly {_name} Empty", f"{_name}()")
    _table.add("bool IsEmpty { get; }", f"{{self}} == {_name}()")
for _sign in "+-":
    _operator(point, "Point", "Point", _sign, "Size")
    _operator(size, "Size", "Size", _sign, "Size")
_operator(size, "Size", "Size", "*", "int")
members(
    point,
    {
        "void Offset(int dx, int dy)": "{self} = {self}.moved({dx}, {dy})",
        "Point(Size sz)": "Point({sz}.width, {sz}.height)",
        "void Offset(Point p)": "{self} = {self}.moved({p}.x, {p}.y)",
        "static Point Subtract(Point pt, Size sz)": "{pt} - {sz}",
        "static Point Add(Point pt, Size sz)": "{pt} + {sz}",
        "static Point Round(PointF value)": "Point(round({value}.x), round({value}.y))",
        "static implicit operator PointF(Point p)": "PointF.of({p})",
        "static explicit operator Size(Point p)": "Size({p}.x, {p}.y)",
    },
)
size.add("Size(Point pt)", "Size({pt}.x, {pt}.y)")
_TWO = "(Rectangle a, Rectangle b)"
members(
    rectangle,
    {
        "Rectangle(Point location, Size size)": (
            "Rectangle({location}.x, {location}.y, {size}.width, {size}.height)"
        ),
        "static Rectangle FromLTRB(int left, int top, int right, int bottom)": (
            "Rectangle.between({left}, {top}, {right}, {bottom})"
        ),
        "int Left { get; }": "{self}.x",
        "int Top { get; }": "{self}.y",
        "int Right { get; }": "{self}.right",
        "int Bottom { get; }": "{self}.bottom",
        "Point Location { get; }": "Point({self}.x, {self}.y)",
        "Size Size { get; }": "Size({self}.width, {self}.height)",
        "bool Contains(int x, int y)": "Point({x}, {y}) in {self}",
        "bool Contains(Point pt)": "{pt} in {self}",
        "bool Contains(Rectangle rect)": "{rect} in {self}",
        "bool IntersectsWith(Rectangle rect)": "{self}.overlaps({rect})",
        f"static Rectangle Intersect{_TWO}": "{a} & {b}",
        f"static Rectangle Union{_TWO}": "{a} | {b}",
        "void Intersect(Rectangle rect)": "{self} = {self} & {rect}",
        "void Inflate(int width, int height)": "{self} = {self}.grown({width}, {height})",
        "void Offset(int x, int y)": "{self} = {self}.moved({x}, {y})",
    },
)


def _vector(count: int) -> LibraryType:
    name, axes = f"Vector{count}", "xyzw"[:count]
    table = _struct("Numerics", name, "float", " ".join(axes))
    two = f"{name} value1, {name} value2"

    def filled(*values: str) -> str:
        return f"{name}({', '.join(values)})"

    for sign in "+-*/":
        _operator(table, name, name, sign, name)
    for left, sign, right in ((name, "*", "float"), ("float", "*", name), (name, "/", "float")):
        _operator(table, name, left, sign, right)
    for axis in axes:
        unit = filled(*(str(float(other == axis)) for other in axes))
        table.add(f"static {name} Unit{axis.upper()} {{ get; }}", unit)
    members(
        table,
        {
            f"{name}(float value)": filled(*["{value}"] * count),
            f"static {name} Zero {{ get; }}": filled(),
            f"static {name} One {{ get; }}": filled(*["1.0"] * count),
            f"static {name} operator -({name} value)": "-{value}",
            "float Length()": "{self}.length()",
            "float LengthSquared()": "{self}.length_squared()",
            "string ToString(string? format)": "{self}.to_string({format})",
            f"static float Dot({two})": "{value1}.dot({value2})",
            f"static float Distance({two})": "({value1} - {value2}).length()",
            f"static float DistanceSquared({two})": "({value1} - {value2}).length_squared()",
            f"static {name} Add({two})": "{value1} + {value2}",
            f"static {name} Subtract({two})": "{value1} - {value2}",
            f"static {name} Multiply({name} left, float right)": "{left} * {right}",
            f"static {name} Negate({name} value)": "-{value}",
            f"static {name} Divide({name} left, float divisor)": "{left} / {divisor}",
            f"static {name} Normalize({name} value)": "{value}.normalized()",
            f"static {name} Lerp({two}, float amount)": "{value1}.lerp({value2}, {amount})",
            f"static {name} Min({two})": "{value1}.map(ieee_min, {value2})",
            f"static {name} Max({two})": "{value1}.map(ieee_max, {value2})",
            f"static {name} Abs({name} value)": "{value}.map(abs)",
            f"static {name} Clamp({name} value1, {name} min, {name} max)": (
                "{value1}.map(ieee_max, {min}).map(ieee_min, {max})"
            ),
        },
    )
    if count < 4:
        table.add(
            f"static {name} Reflect({name} vector, {name} normal)", "{vector}.reflected({normal})"
        )
    return table


VECTORS = [_vector(count) for count in (2, 3, 4)]
VECTORS[1].add(
    "static Vector3 Cross(Vector3 vector1, Vector3 vector2)", "{vector1}.cross({vector2})"
)
VECTORS[1].add("Vector3(Vector2 value, float z)", "Vector3({value}.x, {value}.y, {z})")

color = LibraryType(
    "readonly struct System.Drawing.Color", "Color", default="Color(a=0, own_name='Empty')"
)
_RGB = "int red, int green, int blue"
members(
    color,
    {
        f"static Color FromArgb({_RGB})": "Color({red}, {green}, {blue})",
        f"static Color FromArgb(int alpha, {_RGB})": "Color({red}, {green}, {blue}, {alpha})",
        "static Color FromArgb(int alpha, Color baseColor)": (
            'replace({baseColor}, a={alpha}, own_name="")'
        ),
        "static Color FromArgb(int argb)": "Color.unpacked({argb})",
        "int ToArgb()": "{self}.argb",
        "string Name { get; }": "{self}.name",
        "override string ToString()": "str({self})",
        **{f"byte {part.upper()} {{ get; }}": f"{{self}}.{part}" for part in "argb"},
        **{
            f"float Get{name}()": f"{{self}}.hls()[{index}]"
            for index, name in enumerate(("Hue", "Brightness", "Saturation"))
        },
    },
    reads="",
    calls="",
    keeps="",
)
for _sign in ("==", "!="):
    _operator(color, "bool", "Color", _sign, "Color")
_COLORS = """Black=000000 White=FFFFFF Gray=808080 Red=FF0000 Green=008000 Blue=0000FF Yellow=FFFF00
    Orange=FFA500 Purple=800080 Cyan=00FFFF Magenta=FF00FF Brown=A52A2A Pink=FFC0CB Lime=00FF00"""
for _name, _, _digits in (each.partition("=") for each in _COLORS.split()):
    _parts = ", ".join(map(str, bytes.fromhex(_digits)))
    color.add(f"static Color {_name} {{ get; }}", f'Color({_parts}, own_name="{_name}")')
