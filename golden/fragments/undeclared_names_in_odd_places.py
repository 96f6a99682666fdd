from enum import Enum


class Mode(Enum):
    # TODO: 'Flags.Read' is carried over by name
    # TODO: 'Flags.Write' is carried over by name
    BOTH = Flags.read | Flags.write
    OTHER = 8


async def pause() -> None:
    # TODO: 'int.Seconds' is carried over by name
    await int(5).seconds()
