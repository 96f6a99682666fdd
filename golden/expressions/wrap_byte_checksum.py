from unsharp_support import int16

packet = [0x10, 0xF3, 0x9A, 0xFF, 0x42, 0xC8, 0x07]

total = 0
for b in packet:
    total = (total + b) & 0xFF
check = -total & 0xFF
print(f"sum {total} check {check} total {(total + check) & 0xFF}")

low = high = 0
for number in packet:
    low = (low + number) & 0xFF
    high = (high + low) & 0xFF
print(f"{(high << 8) | low:04X}")

deltas = [0] * len(packet)
for i in range(len(packet)):
    deltas[i] = (packet[i] - (0 if i == 0 else packet[i - 1])) & 0xFF
print(" ".join(map(str, deltas)))
for i in range(1, len(deltas)):
    deltas[i] = (deltas[i] + deltas[i - 1]) & 0xFF
print(deltas == packet)

sample = int16((packet[1] << 8) | packet[2])
print(sample)
