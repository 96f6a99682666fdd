from unsharp_support import int32


def main() -> None:
    tiles = [8, 2, 2, 4, 3, 5, 5]
    passes = 0
    while True:
        passes += 1
        print(" ".join(map(str, tiles)))
        i = 1
        while i < len(tiles):
            if tiles[i] == tiles[i - 1]:
                tiles[i - 1] = int32(tiles[i - 1] * 2)
                del tiles[i]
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
