class A:
    @staticmethod
    def _main() -> None:
        print("A")
