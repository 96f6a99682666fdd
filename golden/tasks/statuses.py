from unsharp_support import (
    Task,
    TaskStatus,
    delay,
    run_task,
    run_with_deep_stack,
    safe_print,
)


def main() -> None:
    answer: Task[int] = run_task(lambda: 42)
    run_task(lambda: safe_print(answer.wait())).wait()
    safe_print(answer.status)
    safe_print(
        answer.status
        in (TaskStatus.RAN_TO_COMPLETION, TaskStatus.CANCELED, TaskStatus.FAULTED)
    )
    safe_print(delay(30).status == TaskStatus.WAITING_FOR_ACTIVATION)


if __name__ == "__main__":
    run_with_deep_stack(main)
