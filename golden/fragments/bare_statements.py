from unsharp_support import int32, rem

balance = -47
per_person = int(balance / 5)
left_over = rem(balance, 5)

collatz_steps = 0
n = 27
while n != 1:
    if n % 2 == 0:
        n //= 2
    else:
        n = int32(3 * n + 1)
    collatz_steps += 1

ticket = 3
previous_ticket = ticket
ticket += 1
pair_total = previous_ticket + ticket
ticket += 1
is_settled = left_over == 0
summary_line = f"settled: {is_settled}, share {per_person}{left_over}"
