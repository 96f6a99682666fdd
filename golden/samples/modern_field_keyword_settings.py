from collections.abc import Callable

from unsharp_support import (
    ArgumentOutOfRangeError,
    add_handler,
    format_double,
    parameter_name,
)


class PlayerSettings:
    def __init__(self) -> None:
        self.changed: Callable[[str], None] | None = None
        self._profile: str | None = None
        self._volume = 30
        self._speed = 1.0
        self._presets: list[str] | None = None

    @property
    def profile(self) -> str:
        return self._profile

    @profile.setter
    def profile(self, value: str) -> None:
        self._profile = value.strip()

    @property
    def volume(self) -> int:
        return self._volume

    @volume.setter
    def volume(self, value: int) -> None:
        clamped = min(max(value, 0), 100)
        if self._volume == clamped:
            return
        self._volume = clamped
        if self.changed is not None:
            self.changed("Volume")

    @property
    def speed(self) -> float:
        return self._speed

    @speed.setter
    def speed(self, value: float) -> None:
        if not 0.0 < value <= 4.0:
            raise ArgumentOutOfRangeError(
                "Specified argument was out of the range of valid values. "
                "(Parameter 'Speed')"
            )
        self._speed = value

    # Loaded the first time somebody asks.
    @property
    def presets(self) -> list[str]:
        if self._presets is None:
            self._presets = self._load_presets()
        return self._presets

    @staticmethod
    def _load_presets() -> list[str]:
        print("  loading presets")
        return ["Flat", "Jazz"]

    def __str__(self) -> str:
        return (
            f"[{self.profile}] volume {self.volume}, speed {format_double(self.speed)}x"
        )


settings = PlayerSettings()
settings.profile = "  Living Room "
settings.changed = add_handler(
    settings.changed, lambda name: print(f"  {name} changed")
)

print(settings)

settings.volume += 45
settings.volume += 45
settings.volume += 1  # already at the top, so nothing is raised
settings.speed = 1.25

try:
    settings.speed = 0.0
except ArgumentOutOfRangeError as ex:
    print(f"Rejected {parameter_name(ex) or ''}")

settings.presets.append("Podcast")
print(", ".join(settings.presets))
print(settings)
