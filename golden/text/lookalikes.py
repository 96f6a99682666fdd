from io import StringIO

answer = "y"
print(f"{answer == 'y'} {answer == 'y'}")

line = StringIO()
line.write("x")
line.write(str(line.tell()))
print(line.getvalue())
