def connect(failures: int) -> None:
    attempt = 0
    while True:
        attempt += 1
        if attempt > failures:
            break
        print(f"Attempt {attempt} failed")
    print("Connected")


connect(2)
