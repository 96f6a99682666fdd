def main() -> None:
    print("TRACE")
    print("RELEASE")
    print("ONE")
    print("COND")
    print("NETCOREAPP2_2_OR_GREATER")
    print("NET8_0_OR_GREATER")
    print("end")
