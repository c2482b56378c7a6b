"""HTCondor's own bindings parse our files. No pool is run, and no daemon is contacted."""

import graphlib
import importlib
import os
import re
import subprocess
from pathlib import Path
from types import ModuleType

import pytest

from .common import AWKWARD, cortado, read

CARD = "process: p p > z {0-1}j\nmerging: {scale: 30}\nevents: 101\n"


@pytest.fixture
def htcondor(monkeypatch: pytest.MonkeyPatch) -> ModuleType:
    # Without a configuration file the bindings know of no pool.
    monkeypatch.setenv("CONDOR_CONFIG", "ONLY_ENV")
    return importlib.import_module("htcondor2")


def test_dag_parses_and_its_nodes_make_a_split_sample(
    htcondor: ModuleType, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    folder = tmp_path / AWKWARD
    folder.mkdir()
    (folder / "z.yaml").write_text(CARD)
    options = ["--batch=htcondor", "--jobs=2", "--split", "--dry-run", "-o", f"{AWKWARD}.lhe.gz"]
    options += ['--site-option=+JobFlavour = "tomorrow"', "--site-option=merge:request_memory=3GB"]
    shown = cortado(folder, None, "submit", "z.yaml", *options)
    assert shown.splitlines()[-1] == "condor_submit_dag production-1.dag"
    monkeypatch.chdir(folder / f"{AWKWARD}.production")

    dag = Path("production-1.dag").read_text()
    manager = htcondor.Submit.from_dag("production-1.dag", {"dagman": "/bin/true"})
    assert "JAVA_HOME" in manager["getenv"]
    Path("broken.dag").write_text(dag.replace("PARENT", "PARENTS"))
    with pytest.raises(htcondor.HTCondorException):
        htcondor.Submit.from_dag("broken.dag", {"dagman": "/bin/true"})

    files = dict(re.findall(r"(?m)^JOB (\S+) (\S+)$", dag))
    variables = dict(re.findall(r"(?m)^VARS (\S+) (.*)$", dag))
    order: graphlib.TopologicalSorter[str] = graphlib.TopologicalSorter(dict.fromkeys(files, ()))
    for parents, children in re.findall(r"(?m)^PARENT (.*) CHILD (.*)$", dag):
        for child in children.split():
            order.add(child, *parents.split())
    assert len(files) == 8
    for node in order.static_order():
        job = htcondor.Submit(Path(files[node]).read_text())
        job.update(dict(re.findall(r'(\w+)="(\w+)"', variables[node])))
        assert job["MY.JobFlavour"] == '"tomorrow"'
        assert job.get("request_memory") == ("3GB" if "merge" in node else None)
        # As on a worker node, there is no locale, and no variable that was not asked for.
        passed = {name: os.environ[name] for name in job["getenv"].split(",") if name in os.environ}
        command = [job.expand("executable"), *job.expand("arguments").split()]
        with Path(job.expand("output")).open("w") as out:
            subprocess.run(command, env=passed, stdout=out, check=True)

    samples = [read(folder / f"{AWKWARD}_{jets}j.lhe.gz") for jets in (0, 1)]
    assert [len(set(sample.particles)) for sample in samples] == [101, 101]
    assert len({seed for sample in samples for seed in sample.seeds}) == 4
    assert samples[0].cross_section > samples[1].cross_section
    for jets in (0, 1):
        assert "Merging:nJetMax = 1\n" in (folder / f"{AWKWARD}_{jets}j.cmnd").read_text()
