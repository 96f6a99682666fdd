from __future__ import annotations

from unsharp_support import (
    AggregateError,
    Task,
    TypeInitializationError,
    checked_index,
    checked_receiver,
    error_class,
    parse_int32,
    run_task,
    type_initializer,
    type_name,
)


class Settings:
    limit = 0
    _is_initialized = False

    @staticmethod
    @type_initializer("Settings")
    def initialized() -> type[Settings]:
        if Settings._is_initialized:
            return Settings
        Settings._is_initialized = True
        Settings.limit = parse_int32("x")
        return Settings


try:
    print(Settings.initialized().limit)
except TypeInitializationError as error:
    print(type_name(error_class(checked_receiver(error.__cause__))))

items = [1]
index = -1
task: Task[int] = run_task(lambda: items[checked_index(index)])
try:
    print(task.wait())
except AggregateError as error:
    print(type_name(error_class(checked_receiver(error.__cause__))))
