from unsharp_support import (
    Task,
    checked_int32,
    run_task,
    run_with_deep_stack,
    safe_print,
    when_all,
    when_any,
)


def main() -> None:
    numbers: list[Task[int]] = [run_task(lambda: 2), run_task(lambda: 2)]
    when_any(numbers).continue_with(
        lambda done: safe_print(done.result().wait())
    ).wait()
    everything = numbers
    when_all(everything).continue_with(
        lambda done: safe_print(everything[1].wait())
    ).wait()
    safe_print(
        when_any(numbers).continue_with(lambda done: done.result().wait() + 1).wait()
    )
    all_ = numbers
    safe_print(
        when_all(all_)
        .continue_with(lambda done: checked_int32(sum(t.wait() for t in all_)))
        .wait()
    )

    jobs = [run_task(lambda: None), run_task(lambda: None)]
    when_any(jobs).continue_with(lambda done: safe_print(done.result().status)).wait()
    all_list = jobs
    when_all(all_list).continue_with(lambda done: safe_print(len(all_list))).wait()
    safe_print(when_any(jobs).continue_with(lambda done: done.result().done()).wait())
    other_all = jobs
    safe_print(when_all(other_all).continue_with(lambda done: len(other_all)).wait())


if __name__ == "__main__":
    run_with_deep_stack(main)
