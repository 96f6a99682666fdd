# A general handler sees the type and the message.

from io import StringIO

from unsharp_support import error_class, error_message, read_line, still_open, type_name

r = StringIO("a", newline="")
r.close()
try:
    read_line(still_open(r, is_reading=True))
except Exception as e:
    print(type_name(error_class(e)) + error_message(e))
