from unsharp_support import ByteBuffer, TextBuffer, stream_length

data = ByteBuffer()
shared = data
shared.write(bytes([7]))
print(stream_length(data))

text = TextBuffer()
writer = text
writer.write("shared")
print(text.getvalue())
