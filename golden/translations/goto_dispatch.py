def rally(strokes: int, left_serves: bool) -> str:
    log = ""
    label = "left" if left_serves else "right"
    while True:
        match label:
            case "left":
                log += "<"
                strokes -= 1
                if strokes == 0:
                    return log
                label = "right"
            case "right":
                log += ">"
                strokes -= 1
                if strokes <= 0:
                    return log
                label = "left"


print(rally(3, False))
