class Model:
    def __init__(self) -> None:
        self._title: str | None = None

    def save(self) -> None:
        self._before()
        print("saved")

    def _before(self) -> None:
        print("before")

    def greet(self, name: str = "world") -> str:
        return f"hello {name}"

    @property
    def title(self) -> str | None:
        return self._title

    @title.setter
    def title(self, value: str) -> None:
        self._title = value.upper()


model = Model()
model.save()
model.title = "draft"
print(f"{model.title or ''} {model.greet()}")
