from unsharp_support import parameter_name, parameter_note

for message, name in [("Bad.", "size"), ("Bad.", None), (None, "size")]:
    error = ValueError(
        f"{'Value does not fall within the expected range.' if message is None else message}"
        f"{parameter_note(name)}"
    )
    print(f"{error} {text if (text := parameter_name(error)) is not None else 'none'}")
