from dataclasses import replace

from unsharp_support import (
    Color,
    Point,
    PointF,
    Rectangle,
    Single,
    Size,
    Vector2,
    Vector3,
    Vector4,
    float32,
    format_fixed,
    ieee_max,
    ieee_min,
    int32,
    to_text,
)


def show(*values: object) -> None:
    print(" ".join(map(to_text, values)))


point, size = Point(1, 2), Size(3, 4)
moved, points = point, [Point()] * 2
moved = replace(moved, x=int32(moved.x + 1))
moved = moved.moved(1, 1)
points[1] = replace(points[1], y=7)
size = replace(size, width=int32(size.width + size.height))
show(
    point,
    str(moved),
    points[1],
    points[0] == Point(),
    point + size,
    point - size,
    Point() + size,
    Size(point.x, point.y),
    point == moved,
    point != moved,
    point == moved,
)
show(
    size + size,
    size - Size(),
    size * 2,
    size == Size(),
    size == Size(),
    size != Size(),
    size == size,
    str(size),
)
real = PointF.of(point)
real = replace(real, x=float32(real.x + 0.5))
show(
    str(real),
    Single(real.y),
    Point(round(real.x), round(real.y)),
    real == PointF(1.5, 2.0),
    real != PointF.of(point),
    real == real,
)
box, other = Rectangle(point.x, point.y, size.width, size.height), Rectangle.between(
    5, 0, 20, 3
)
show(
    str(box),
    box.x,
    box.y,
    box.right,
    box.bottom,
    Point(box.x, box.y),
    Size(box.width, box.height),
    int32(box.x + box.y + box.width + box.height),
    box == Rectangle(),
)
show(
    Point(8, 2) in box,
    moved in box,
    Rectangle(2, 2, 1, 1) in box,
    box.overlaps(other),
    box & other,
    box | other,
)
box = box.grown(1, 2)
box = box.moved(1, 0)
other = other & box
show(box, other, box == other, box != Rectangle(), box == other)
a = Vector2(1.5, -2.0)
value = float32(0.3)
b = Vector2(value, value) + Vector2(1.0, 1.0)
c = a
c = replace(c, x=float32(c.x + 1))
c = replace(c, y=float32(c.y + 1))
show(
    a - b,
    a * b,
    a * 2.0,
    0.5 * a,
    a / 3.0,
    -a,
    c,
    Vector2(),
    Vector2(1.0, 0.0),
    Vector2(0.0, 1.0),
    str(a),
    a.to_string("F2"),
)
show(
    Single(a.length()),
    Single(a.length_squared()),
    Single(a.dot(b)),
    Single((a - b).length()),
    Single((a - b).length_squared()),
    a == c,
    a != c,
    a == a,
)
show(a / b, -a, a / 2.0, a + b, a - b, a * 3.0, a.normalized(), a.lerp(b, float32(0.3)))
show(
    a.map(ieee_min, b),
    a.map(ieee_max, b),
    a.map(abs),
    a.map(ieee_max, Vector2()).map(ieee_min, b),
    a.reflected(Vector2(0.0, 1.0)),
)
vector3 = Vector3(1.5, -2.0, float32(0.1))
value = float32(0.3)
b_vector3 = Vector3(value, value, value) + Vector3(1.0, 1.0, 1.0)
c_vector3 = vector3
c_vector3 = replace(c_vector3, x=float32(c_vector3.x + 1))
c_vector3 = replace(c_vector3, y=float32(c_vector3.y + 1))
c_vector3 = replace(c_vector3, z=float32(c_vector3.z + 1))
show(
    vector3 - b_vector3,
    vector3 * b_vector3,
    vector3 * 2.0,
    0.5 * vector3,
    vector3 / 3.0,
    -vector3,
    c_vector3,
    Vector3(),
    Vector3(1.0, 0.0, 0.0),
    Vector3(0.0, 1.0, 0.0),
    Vector3(0.0, 0.0, 1.0),
    str(vector3),
    vector3.to_string("F2"),
)
show(
    Single(vector3.length()),
    Single(vector3.length_squared()),
    Single(vector3.dot(b_vector3)),
    Single((vector3 - b_vector3).length()),
    Single((vector3 - b_vector3).length_squared()),
    vector3 == c_vector3,
    vector3 != c_vector3,
    vector3 == vector3,
)
show(
    vector3 / b_vector3,
    -vector3,
    vector3 / 2.0,
    vector3 + b_vector3,
    vector3 - b_vector3,
    vector3 * 3.0,
    vector3.normalized(),
    vector3.lerp(b_vector3, float32(0.3)),
)
show(
    vector3.map(ieee_min, b_vector3),
    vector3.map(ieee_max, b_vector3),
    vector3.map(abs),
    vector3.map(ieee_max, Vector3()).map(ieee_min, b_vector3),
    vector3.reflected(Vector3(0.0, 1.0, 0.0)),
    vector3.cross(b_vector3),
)
vector4 = Vector4(1.5, -2.0, float32(0.1), 4.0)
value = float32(0.3)
b_vector4 = Vector4(value, value, value, value) + Vector4(1.0, 1.0, 1.0, 1.0)
c_vector4 = vector4
c_vector4 = replace(c_vector4, x=float32(c_vector4.x + 1))
c_vector4 = replace(c_vector4, y=float32(c_vector4.y + 1))
c_vector4 = replace(c_vector4, z=float32(c_vector4.z + 1))
c_vector4 = replace(c_vector4, w=float32(c_vector4.w + 1))
show(
    vector4 - b_vector4,
    vector4 * b_vector4,
    vector4 * 2.0,
    0.5 * vector4,
    vector4 / 3.0,
    -vector4,
    c_vector4,
    Vector4(),
    Vector4(1.0, 0.0, 0.0, 0.0),
    Vector4(0.0, 1.0, 0.0, 0.0),
    Vector4(0.0, 0.0, 1.0, 0.0),
    Vector4(0.0, 0.0, 0.0, 1.0),
    str(vector4),
    vector4.to_string("F2"),
)
show(
    Single(vector4.length()),
    Single(vector4.length_squared()),
    Single(vector4.dot(b_vector4)),
    Single((vector4 - b_vector4).length()),
    Single((vector4 - b_vector4).length_squared()),
    vector4 == c_vector4,
    vector4 != c_vector4,
    vector4 == vector4,
)
show(
    vector4 / b_vector4,
    -vector4,
    vector4 / 2.0,
    vector4 + b_vector4,
    vector4 - b_vector4,
    vector4 * 3.0,
    vector4.normalized(),
    vector4.lerp(b_vector4, float32(0.3)),
)
show(
    vector4.map(ieee_min, b_vector4),
    vector4.map(ieee_max, b_vector4),
    vector4.map(abs),
    vector4.map(ieee_max, Vector4()).map(ieee_min, b_vector4),
)
moved = moved.moved(point.x, point.y)
vector2 = Vector2(1.0, 1.0)
show(
    moved,
    Point(size.width, size.height),
    Size(point.x, point.y),
    point - size,
    Vector3(vector2.x, vector2.y, 2.0),
)
color = Color(255, 128, 0)
show(
    str(color),
    color.name,
    color.a,
    color.r,
    color.g,
    color.b,
    format_fixed(color.hls()[0], ".1f"),
    Single(color.hls()[1]),
    Single(color.hls()[2]),
    Color.unpacked(color.argb) == color,
)
show(
    Color(2, 3, 4, 1),
    replace(Color(255, 0, 0, own_name="Red"), a=255, own_name="")
    != Color(255, 0, 0, own_name="Red"),
    Color(0, 0, 0, own_name="Black"),
)
for each in [
    Color(255, 255, 255, own_name="White"),
    Color(128, 128, 128, own_name="Gray"),
    Color(0, 128, 0, own_name="Green"),
    Color(0, 0, 255, own_name="Blue"),
    Color(255, 255, 0, own_name="Yellow"),
    Color(255, 165, 0, own_name="Orange"),
    Color(128, 0, 128, own_name="Purple"),
    Color(0, 255, 255, own_name="Cyan"),
    Color(255, 0, 255, own_name="Magenta"),
    Color(165, 42, 42, own_name="Brown"),
    Color(255, 192, 203, own_name="Pink"),
    Color(0, 255, 0, own_name="Lime"),
]:
    print(f"{each.name}={each.argb & 0xFFFFFFFF:X} ", end="")
