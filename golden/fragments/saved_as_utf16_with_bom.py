import io
import sys

# Приветствия для экрана входа
GREETINGS = {"ru": "Привет", "ja": "こんにちは", "de": "Grüß dich", "zh": "早上好"}


def main() -> None:
    for key, value in GREETINGS.items():
        print(f"{key}: {value} {len(value)} {ord(value[1])}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
