# TODO: a stand-in for 'PersonBase', which the input does not declare
class PersonBase:
    pass


class Person(PersonBase):
    def __init__(self, name: str, age: int) -> None:
        super().__init__(name)
        self.age = age
        self._greeting = f"Hello, {name}"
