from unsharp_support import Decimal96

total = Decimal96(0)
for line in cart:
    total += line.price * line.count
# TODO: 'Report' is carried over by name
report(n=total, n_=2)
