from unsharp_support import int32


class Entity:
    _next_id = 1
    realm = "main"

    def __init__(self) -> None:
        self.id = Entity._next_id
        Entity._next_id = int32(Entity._next_id + 1)

    @staticmethod
    def peek() -> int:
        return Entity._next_id


class Player(Entity):
    @staticmethod
    def skip(count: int) -> None:
        Entity._next_id = int32(Entity._next_id + count)

    def move(self, realm: str) -> None:
        Entity.realm = realm


class Monster(Entity):
    @staticmethod
    def restart() -> None:
        Entity._next_id = 1


def main() -> None:
    player = Player()
    Player.skip(10)
    print(f"{player.id} {Monster().id} {Entity.peek()}")
    Monster.restart()
    print(f"{Player().id} {Entity.peek()}")

    player.move("cave")
    print(f"{Entity.realm} {Entity.realm}")
    Entity.realm = "swamp"
    print(f"{Entity.realm} {Entity.realm}")


if __name__ == "__main__":
    main()
