from __future__ import annotations


class Shape:
    def accept(self, painter: Painter) -> str:
        return painter.paint_shape(self)


class Circle(Shape):
    def accept(self, painter: Painter) -> str:
        return painter.paint_circle(self)


class Square(Shape):
    pass


class Painter:
    def paint(self, thing: object) -> str:
        return "object"

    def paint_shape(self, shape: Shape) -> str:
        return "shape"

    def paint_circle(self, circle: Circle | None) -> str:
        return "circle"

    def paint_square(self, square: Square) -> str:
        return "square"


def label(value: object) -> str:
    return "object"


def label_string(value: str | None) -> str:
    return "string"


def main() -> None:
    painter = Painter()
    for shape in [Circle(), Square()]:
        print(
            f"{painter.paint_shape(shape)} {painter.paint(shape)} "
            f"{shape.accept(painter)}"
        )

    none: Circle | None = None
    print(painter.paint_circle(none))
    print(painter.paint_square(Square()))

    text = "text"
    print(
        f"{label(text)} {label_string('text')} {label_string(None)} "
        f"{label_string(text)}"
    )


if __name__ == "__main__":
    main()
