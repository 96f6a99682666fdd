from unsharp_support import format_double, from_dynamic, operate, to_text

whole, real, text = -7, 2.0, "n"
print(to_text(operate(whole, "/", 2)))
print(to_text(operate(whole, "/", real)))
print(to_text(operate(whole, "%", 4)))
print(to_text(operate(whole, "%", real)))
print(to_text(operate(operate(text, "+", whole), "+", real)))
print(operate(operate(whole, "*", whole), ">", 40))
widened = from_dynamic(whole, float)
print(format_double(widened / 2))
