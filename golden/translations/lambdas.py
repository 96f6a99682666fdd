from collections.abc import Callable

actions: list[Callable[[], None]] = []
calls = 0
for name in ["a", "b"]:

    def other_action(name: str = name) -> None:
        global calls
        calls += 1
        print(name)

    actions.append(other_action)
for action in actions:
    action()
print(calls)
