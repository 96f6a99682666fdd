from unsharp_support import rem


def format_offset(total_minutes: int, with_colon: bool = True) -> str:
    """Formats an offset from UTC, given in minutes."""
    if total_minutes == 0:
        return "Z"

    hours = int(total_minutes / 60)
    minutes = abs(rem(total_minutes, 60))
    sign = "-" if total_minutes < 0 else "+"
    return f"{sign}{abs(hours):02d}{':' if with_colon else ''}{minutes:02d}"
