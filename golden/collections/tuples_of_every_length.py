from unsharp_support import compare_natively

of1 = (1,)
print(f"{of1[0]} {of1 == (1,)}")
value1 = (1,)
print(f"{value1 == (1,)} {compare_natively(value1, (0,))}")

of2 = (1, 2)
print(f"{of2[0] + of2[1]} {of2 == (1, 2)}")
value2 = (1, 2)
print(f"{value2 == (1, 2)} {compare_natively(value2, (0, 0))}")
a2, b2 = of2
print(a2 * b2)

of3 = (1, 2, 3)
print(f"{of3[0] + of3[1] + of3[2]} {of3 == (1, 2, 3)}")
value3 = (1, 2, 3)
print(f"{value3 == (1, 2, 3)} {compare_natively(value3, (0, 0, 0))}")
a3, b3, c3 = of3
print(a3 * b3 * c3)

of4 = (1, 2, 3, 4)
print(f"{of4[0] + of4[1] + of4[2] + of4[3]} {of4 == (1, 2, 3, 4)}")
value4 = (1, 2, 3, 4)
print(f"{value4 == (1, 2, 3, 4)} {compare_natively(value4, (0, 0, 0, 0))}")
a4, b4, c4, d4 = of4
print(a4 * b4 * c4 * d4)

of5 = (1, 2, 3, 4, 5)
print(f"{of5[0] + of5[1] + of5[2] + of5[3] + of5[4]} {of5 == (1, 2, 3, 4, 5)}")
value5 = (1, 2, 3, 4, 5)
print(f"{value5 == (1, 2, 3, 4, 5)} {compare_natively(value5, (0, 0, 0, 0, 0))}")

of6 = (1, 2, 3, 4, 5, 6)
print(
    f"{of6[0] + of6[1] + of6[2] + of6[3] + of6[4] + of6[5]} {of6 == (1, 2, 3, 4, 5, 6)}"
)
value6 = (1, 2, 3, 4, 5, 6)
print(f"{value6 == (1, 2, 3, 4, 5, 6)} {compare_natively(value6, (0, 0, 0, 0, 0, 0))}")

of7 = (1, 2, 3, 4, 5, 6, 7)
print(
    f"{of7[0] + of7[1] + of7[2] + of7[3] + of7[4] + of7[5] + of7[6]} "
    f"{of7 == (1, 2, 3, 4, 5, 6, 7)}"
)
value7 = (1, 2, 3, 4, 5, 6, 7)
print(
    f"{value7 == (1, 2, 3, 4, 5, 6, 7)} "
    f"{compare_natively(value7, (0, 0, 0, 0, 0, 0, 0))}"
)
