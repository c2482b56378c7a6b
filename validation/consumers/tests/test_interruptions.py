"""Real signals and real failures of the disk, against the launcher."""

import random
import re
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest

from ..cortado import ROOT, run

CARD = "process: p p > t t~ j\nevents: 30000\nvariations: {scale: true}\n"
GENERATE = ["generate", "../card.yaml", "-o", "top.lhe.gz", "--resume", "--checkpoint-every=0.05s"]

# For each kill, the stage that it waits for, and at most how many seconds into that it comes.
KILLS = [(r"\w+", 1.0)] * 9 + [("Generating|Writing", 1.0)] * 9 + [("Writing", 0.1)] * 2


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("interruptions") / "unbroken"
    folder.mkdir()
    (folder.parent / "card.yaml").write_text(CARD)
    run(folder, *GENERATE[:4], "--quiet")
    return folder


def beside(unbroken: Path, name: str) -> Path:
    (unbroken.parent / name).mkdir()
    return unbroken.parent / name


def start(folder: Path, *arguments: str) -> subprocess.Popen[str]:
    return subprocess.Popen(
        [ROOT / "cortado", *arguments],
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        # A shell starts its background jobs with Ctrl-C ignored, and children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # noqa: PLW1509
    )


def wait_for(process: subprocess.Popen[str], pattern: str) -> None:
    assert process.stderr is not None
    for line in process.stderr:
        if re.match(pattern, line):
            return


def finish_and_compare(folder: Path, unbroken: Path) -> None:
    run(folder, *GENERATE, "--quiet")
    assert sorted(path.name for path in folder.iterdir()) == ["top.cmnd", "top.lhe.gz"]
    assert (folder / "top.lhe.gz").read_bytes() == (unbroken / "top.lhe.gz").read_bytes()


def test_killed_at_random_moments(unbroken: Path) -> None:
    moments = random.Random(1)
    kills = resumptions = 0
    while kills < len(KILLS):
        # A fast machine finishes before all kills are spent, and then starts another run.
        folder = beside(unbroken, f"killed-{kills}")
        while kills < len(KILLS) and not (folder / "top.lhe.gz").exists():
            resumptions += (folder / "top.lhe.gz.checkpoint").exists()
            with start(folder, *GENERATE, "--threads", str(1 + kills % 2)) as process:
                stage, longest = KILLS[kills]
                wait_for(process, rf"({stage}) \.\.\.")
                time.sleep(moments.uniform(0, longest))
                process.kill()
                assert process.wait() in (0, -signal.SIGKILL)
                kills += process.returncode != 0
        finish_and_compare(folder, unbroken)
    assert resumptions > 0


def test_signals_save_and_say_how_to_go_on(unbroken: Path) -> None:
    folder = beside(unbroken, "signalled")
    for sent, stage in [(signal.SIGINT, "Adapting"), (signal.SIGTERM, "Generating")]:
        with start(folder, *GENERATE[:5]) as process:
            wait_for(process, stage)
            process.send_signal(sent)
            assert process.stderr is not None
            last_words = process.stderr.read()
            assert process.wait() == 128 + sent
        assert re.search(r"saved in top.lhe.gz.checkpoint; .* --resume", last_words)
        assert not (folder / "top.lhe.gz").exists()
    finish_and_compare(folder, unbroken)


def test_full_disk_is_an_error_and_loses_nothing(unbroken: Path) -> None:
    folder = beside(unbroken, "full")
    limit = 2_000_000
    failed = subprocess.run(
        [ROOT / "cortado", *GENERATE, "--quiet"],
        cwd=folder,
        capture_output=True,
        text=True,
        check=False,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert failed.returncode == 1
    assert re.fullmatch(r"warning: .*--resume\nerror: cannot .*top.lhe.gz.*\n", failed.stderr)
    assert not (folder / "top.lhe.gz").exists()
    finish_and_compare(folder, unbroken)


def test_closed_pipe_is_an_error(tmp_path: Path) -> None:
    command = ["generate", "-p", "u d~ > w+", "-n", "100k", "-o", "-", "--quiet"]
    with subprocess.Popen(
        [ROOT / "cortado", *command],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        assert process.stdout is not None
        assert process.stderr is not None
        assert process.stdout.readline().startswith("<LesHouchesEvents")
        process.stdout.close()
        assert re.fullmatch(r"error: cannot write events .*\n", process.stderr.read())
        assert process.wait() == 1
    assert not list(tmp_path.iterdir())
