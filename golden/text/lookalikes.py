from io import StringIO

answer = "y"
print(f"False {answer == 'y'}")

line = StringIO()
line.write("x")
line.write(str(line.tell()))
print(line.getvalue())
