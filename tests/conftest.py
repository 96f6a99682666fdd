import gc

# The trees of a conversion live until it ends, so collecting as often as usual only costs time.
gc.set_threshold(100_000)


def pytest_addoption(parser):
    parser.addoption(
        "--update-goldens",
        action="store_true",
        help="rewrite the expected Python of the goldens; never their recorded output",
    )
