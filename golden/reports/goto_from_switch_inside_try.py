from unsharp_support import InvalidOperationError


# Picks an order up again at the stage where it was left.
def resume(stage: str, parcels: int) -> None:
    print(f"{stage}:", end="")
    finished = False
    try:
        started = False
        match stage:
            case "paid":
                label = "pack"
                started = True
            case "packed":
                label = "ship"
                started = True
            case "cancelled":
                finished = True
            case "held":
                print(" release", end="")
        if not finished:
            if not started:
                print(" charge", end="")
                label = "pack"
            while True:
                match label:
                    case "pack":
                        if parcels == 0:
                            raise InvalidOperationError("nothing to pack")
                        print(" pack", end="")
                        label = "ship"
                    case "ship":
                        print(" ship", end="")
                        parcels -= 1
                        if parcels <= 0:
                            break
                        label = "pack"
    except InvalidOperationError as e:
        print(f" ({e})", end="")
    finally:
        print(" unlock", end="")
    if not finished:
        print(" notify", end="")
    print(" done")


def main() -> None:
    resume("new", 1)
    resume("held", 1)
    resume("paid", 2)
    resume("paid", 0)
    resume("packed", 1)
    resume("packed", 3)
    resume("cancelled", 1)


if __name__ == "__main__":
    main()
