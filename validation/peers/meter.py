"""Script: meter.py CPU_LIMIT_S COMMAND... prints the command's status, CPU seconds and peak KiB.

Linux counts the memory of the process that starts a program into that program's peak. So programs
are started from this small process, not from the benchmark. A limit of 0 means none. A
program that reaches its limit counts as having used all of it.
"""

import os
import resource
import signal
import sys
import time


def _measure(cpu_limit_s: int, command: list[str]) -> None:
    output_to_stderr = [(os.POSIX_SPAWN_DUP2, 2, 1)]
    child = os.posix_spawnp(command[0], command, os.environ, file_actions=output_to_stderr)
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: os.kill(child, signal.SIGKILL))
    if cpu_limit_s:
        # At the hard limit the kernel sends SIGKILL, which Sherpa's handlers cannot catch.
        resource.prlimit(child, resource.RLIMIT_CPU, (cpu_limit_s, cpu_limit_s))
    os.waitid(os.P_PID, child, os.WEXITED | os.WNOWAIT)
    least_s = cpu_limit_s if _ticks_s(child) >= cpu_limit_s else 0
    _, status, used = os.wait4(child, 0)
    cpu_s = max(used.ru_utime + used.ru_stime, least_s)
    print(os.waitstatus_to_exitcode(status), cpu_s, used.ru_maxrss)


def _ticks_s(pid: int) -> float:
    """The clock that the limit goes by, CPUCLOCK_PROF. On a busy machine it can run 15% fast."""
    return time.clock_gettime(~pid << 3)


if __name__ == "__main__":
    try:
        _measure(int(sys.argv[1]), sys.argv[2:])
    except OSError as error:
        sys.exit(str(error))
