"""A one-line description of the machine that the figures belong to."""

import os
import platform
import re
import subprocess
from pathlib import Path


def describe() -> str:
    """Processor, vector width, cores, memory, system and Java."""
    cpu = Path("/proc/cpuinfo").read_text(encoding="utf-8")

    def field(name: str) -> str:
        found = re.search(rf"^{name}\s*: (.*)$", cpu, re.MULTILINE)
        return found[1].strip() if found else "unknown"

    flags = field("flags").split()
    vectors = "AVX-512" if "avx512f" in flags else "AVX2" if "avx2" in flags else "no AVX2"
    memory_gib = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{field('model name')} (family {field('cpu family')}, model {field('model')}, {vectors}), "
        f"{os.cpu_count()} cores, {memory_gib:.0f} GiB, {platform.system()} {platform.machine()}, "
        f"{_java()}"
    )


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = Path(home, "bin/java") if home else Path("java")
    try:
        answer = subprocess.run([java, "--version"], capture_output=True, text=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return "Java unknown"
    return answer.stdout.partition("\n")[0]
