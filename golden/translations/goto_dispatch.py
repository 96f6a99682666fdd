from unsharp_support import int32


def rally(strokes: int, left_serves: bool) -> str:
    log = ""
    label = "left" if left_serves else "right"
    while True:
        match label:
            case "left":
                log += "<"
                if (strokes := int32(strokes - 1)) == 0:
                    return log
                label = "right"
            case "right":
                log += ">"
                if (strokes := int32(strokes - 1)) <= 0:
                    return log
                label = "left"


print(rally(3, False))
