"""Which culture is the current one. Until the program chooses, there is none, which means en-US."""

import threading
from contextvars import ContextVar
from typing import Any

__all__ = ["default_culture", "set_current_culture", "set_default_culture"]

# Each holds the culture for formats, and then that for the user interface.
_CHOSEN_CULTURES: tuple[ContextVar[Any], ...] = ContextVar("culture"), ContextVar("ui_culture")
_MAIN_CULTURES: list[Any] = [None, None]  # New threads start with the main thread's.
_DEFAULT_CULTURES: list[Any] = [None, None]


def chosen_culture(for_ui: bool = False) -> Any:
    return _CHOSEN_CULTURES[for_ui].get(None) or _MAIN_CULTURES[for_ui] or _DEFAULT_CULTURES[for_ui]


def set_current_culture(culture: Any, for_ui: bool = False) -> None:
    _CHOSEN_CULTURES[for_ui].set(culture)
    if threading.current_thread().name.startswith("MainThread"):  # Also one with a deep stack.
        _MAIN_CULTURES[for_ui] = culture


def default_culture(for_ui: bool = False) -> Any:
    return _DEFAULT_CULTURES[for_ui]


def set_default_culture(culture: Any, for_ui: bool = False) -> None:
    """For the threads that have not chosen one."""
    _DEFAULT_CULTURES[for_ui] = culture
