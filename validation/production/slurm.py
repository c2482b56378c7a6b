"""A Slurm of one node on 127.0.0.1, with its own munge, that lives in one folder."""

import os
import secrets
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

DAEMONS = Path("/usr/sbin")

CONFIGURATION = """\
ClusterName=cortado
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=node NodeHostname={host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=short Nodes=node Default=YES State=UP
"""


def wait_for(condition: Callable[[], object], what: str, seconds: float = 600) -> None:
    """Polls. The limit only ends a hang, and is no test of speed."""
    end = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > end:
            raise TimeoutError(f"waited in vain for {what}")
        time.sleep(0.1)


class Slurm:
    """Runs Slurm's commands, always with SLURM_CONF: without it they search DNS."""

    def __init__(self, configuration: Path) -> None:
        foreign = ("SLURM_", "SBATCH_", "SQUEUE_", "SCANCEL_", "SINFO_")
        self.environment = {k: v for k, v in os.environ.items() if not k.startswith(foreign)}
        self.environment["SLURM_CONF"] = str(configuration)

    def run(self, *command: str | Path) -> str:
        return subprocess.run(
            command, env=self.environment, check=True, stdout=subprocess.PIPE, text=True
        ).stdout

    def queue(self, *options: str) -> list[str]:
        """The tasks, as in 12_3."""
        return self.run("squeue", "--noheader", "--array", "--format=%i", *options).split()

    def drain(self) -> None:
        wait_for(lambda: not self.queue(), "an empty queue")


def _free_ports() -> list[int]:
    with socket.socket() as first, socket.socket() as second:
        for probe in (first, second):
            probe.bind(("127.0.0.1", 0))
        return [probe.getsockname()[1] for probe in (first, second)]


@contextmanager
def _daemon(slurm: Slurm, folder: Path, name: str, *options: str) -> Iterator[None]:
    with (folder / f"{name}.log").open("w") as log:
        process = subprocess.Popen(
            [DAEMONS / name, *options], env=slurm.environment, cwd=folder, stdout=log, stderr=log
        )
    try:
        yield
    finally:
        process.terminate()
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


@contextmanager
def cluster(folder: Path) -> Iterator[Slurm]:
    """Starts the daemons, which needs root, and ends them and their jobs afterwards."""
    for name in ("state", "spool"):
        (folder / name).mkdir()
    key = folder / "munge.key"
    key.touch(0o600)
    key.write_bytes(secrets.token_bytes(128))
    host = socket.gethostname().split(".")[0]
    configuration = folder / "slurm.conf"
    configuration.write_text(CONFIGURATION.format(host=host, ports=_free_ports(), folder=folder))
    slurm = Slurm(configuration)
    munge = [f"--{name}-file={folder}/munge.{name}" for name in ("key", "pid", "seed")]
    munge += ["--foreground", "--force", f"--socket={folder}/munge.socket"]
    with ExitStack() as stack:
        stack.enter_context(_daemon(slurm, folder, "munged", *munge))
        wait_for((folder / "munge.socket").exists, f"munged; see {folder}", 60)
        stack.enter_context(_daemon(slurm, folder, "slurmctld", "-D"))
        stack.enter_context(_daemon(slurm, folder, "slurmd", "-D", "-N", "node"))
        wait_for(lambda: "idle" in slurm.run("sinfo", "--noheader"), f"the node; see {folder}", 60)
        try:
            yield slurm
        finally:
            slurm.run("scancel", "--signal=KILL", "--partition=short")
            slurm.drain()
