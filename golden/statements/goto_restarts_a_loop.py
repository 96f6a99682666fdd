from unsharp_support import int32, list_index


def main() -> None:
    tiles = [8, 2, 2, 4, 3, 5, 5]
    passes = 0
    while True:
        passes = int32(passes + 1)
        print(" ".join(map(str, tiles)))
        i = 1
        while i < len(tiles):
            if tiles[list_index(tiles, i)] == tiles[list_index(tiles, i - 1)]:
                tiles[list_index(tiles, i - 1)] = int32(
                    tiles[list_index(tiles, i - 1)] * 2
                )
                del tiles[list_index(tiles, i)]
                break
            i += 1
        else:
            break
    print(f"{passes} passes")

    while True:
        for tile in tiles:
            if tile > 5:
                if tile in tiles:
                    tiles.remove(tile)
                print(f"removed {tile}")
                break
        else:
            break
    print(" ".join(map(str, tiles)))


if __name__ == "__main__":
    main()
