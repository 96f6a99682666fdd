def main() -> None:
    print("B")
