from unsharp_support import Task, TaskStatus, delay, run_task, run_with_deep_stack


def main() -> None:
    answer: Task[int] = run_task(lambda: 42)
    run_task(lambda: print(answer.wait())).wait()
    print(answer.status)
    print(
        answer.status
        in (TaskStatus.RAN_TO_COMPLETION, TaskStatus.CANCELED, TaskStatus.FAULTED)
    )
    print(delay(30).status == TaskStatus.WAITING_FOR_ACTIVATION)


if __name__ == "__main__":
    run_with_deep_stack(main)
