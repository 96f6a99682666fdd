import asyncio
import io
import os
import sys
from datetime import timedelta

from unsharp_support import (
    ChildProcess,
    LaunchError,
    ProcessSettings,
    Task,
    add_handler,
    ends_with,
    exit_status,
    read_line,
    run_task,
    run_with_deep_stack,
)


async def main() -> None:
    settings = ProcessSettings(
        program="sh",
        pipes_input=True,
        pipes_output=True,
        pipes_errors=True,
        opens_documents=False,
        hides_window=True,
    )
    settings.argument_list.append("-c")
    settings.argument_list.append("sort; echo $WORD >&2; exit 3")
    settings.environment["WORD"] = "done"
    sorter = ChildProcess(settings).start()
    print("b\na", file=sorter.popen.stdin)
    sorter.popen.stdin.close()
    print(sorter.popen.stdout.read() + (read_line(sorter.popen.stderr) or ""), end="")
    await run_task(sorter.wait)
    print(
        f" {sorter.exit_code} {sorter.popen.poll() is not None} {sorter.popen.pid > 0}"
    )

    ChildProcess(
        ProcessSettings("printf", '"[%s]" one "two words" a\\"b \'c d\' "" $HOME')
    ).start().wait()
    ChildProcess(ProcessSettings("echo")).start().wait()

    lines: list[str] = []
    talker = ChildProcess(
        settings=ProcessSettings(
            program="echo",
            arguments="x y",
            folder=".",
            pipes_output=True,
            pipes_errors=True,
        )
    )
    talker.on_output = add_handler(
        talker.on_output,
        lambda sender, e: lines.append(e.data if e.data is not None else "end"),
    )
    talker.on_errors = add_handler(talker.on_errors, lambda sender, e: None)
    talker.start()
    talker.follow()
    talker.follow(is_errors=True)
    talker.wait()
    print("|".join(lines))

    ended: Task[bool] = Task()
    quiet = ChildProcess(tells_exit=True)
    quiet.settings.program = "true"
    quiet.settings.encoding = None
    quiet.settings.environment["Word"] = "x"
    quiet.on_exit = add_handler(quiet.on_exit, lambda sender, e: ended.set_result(True))
    quiet.start()
    print(
        f"{await ended} "
        f"{ChildProcess(ProcessSettings('test', argument_list=['a b'])).start().wait(timedelta(minutes=1).total_seconds())} "
        f"{ChildProcess.current().popen.pid == os.getpid()}"
    )

    sleeper = ChildProcess(ProcessSettings(program="sleep", arguments="60")).start()
    print(sleeper.wait(1 / 1000))
    sleeper.popen.kill()
    try:
        ChildProcess(ProcessSettings("./no-such-program")).start()
    except LaunchError as error:
        print(ends_with(str(error), "No such file or directory"))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
    sys.exit(exit_status.code)
