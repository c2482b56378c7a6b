"""The main job, outside the checkout. It is the last commit that is tested, not the work tree."""

import gzip
import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
EVENTS = 100
MAIN_JOB = ["generate", "-p", "p p > e+ ve 2j", "-n", str(EVENTS), "-o", "w2j.lhe.gz"]


def run(folder: Path, *command: str | Path, **variables: str) -> str:
    done = subprocess.run(
        command, cwd=folder, env=os.environ | variables, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def events(file: Path) -> list[str]:
    return re.findall(r"(?s)<event>.*?</event>", gzip.decompress(file.read_bytes()).decode())


def newest_jdk() -> Path:
    def version(release: Path) -> int:
        match = re.search(r'JAVA_VERSION="(\d+)', release.read_text())
        return int(match[1]) if match else 0

    usual = Path(shutil.which("java") or "java").resolve().parents[1] / "release"
    return max([usual, *Path("/usr/lib/jvm").glob("*/release")], key=version).parent


@dataclass(frozen=True)
class Clone:
    """A clone, and the sample that its launcher made after building it."""

    root: Path
    sample: Path

    def maven(self, folder: Path, *arguments: str) -> None:
        """The wrapper's Maven, which reads the user's repository but writes to a private one."""
        private = self.root.parent / "maven"
        repositories = [
            f"-Dmaven.repo.local={private}/repository",
            f"-Dmaven.repo.local.tail={Path.home()}/.m2/repository",
        ]
        wrapper = self.root / "mvnw"
        run(folder, wrapper, "-B", "-q", *repositories, *arguments, MAVEN_USER_HOME=str(private))


@pytest.fixture(scope="module")
def clone(tmp_path_factory: pytest.TempPathFactory) -> Clone:
    base, empty = tmp_path_factory.mktemp("clone"), tmp_path_factory.mktemp("empty")
    root = base / "my cortado"
    run(base, "git", "clone", "--quiet", ROOT.as_uri(), root)
    run(empty, root / "cortado", *MAIN_JOB)
    return Clone(root, empty / "w2j.lhe.gz")


@pytest.fixture(scope="module")
def installed(clone: Clone) -> Clone:
    clone.maven(clone.root, "-pl", "generator", "-am", "-Dmaven.test.skip=true", "install")
    return clone


@pytest.fixture(scope="module")
def unpacked(installed: Clone, tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("opt") / "it's $here"
    (archive,) = installed.root.glob("generator/target/cortado-*.tar.gz")
    folder.mkdir()
    run(folder, "tar", "-xzf", archive)
    (home,) = folder.iterdir()
    return home


@pytest.fixture(scope="module")
def libraries(installed: Clone, tmp_path_factory: pytest.TempPathFactory) -> list[Path]:
    """The class path of a separate Maven project, once that is compiled."""
    project = tmp_path_factory.mktemp("user") / "client"
    shutil.copytree(installed.root / "validation/release/client", project)
    installed.maven(project, "compile", "dependency:build-classpath", "-Dmdep.outputFile=path")
    return [project / "target/classes", *map(Path, (project / "path").read_text().split(":"))]


def java(folder: Path, path: list[Path], *arguments: str | Path) -> str:
    return run(folder, "java", "-cp", ":".join(map(str, path)), *arguments)


def test_clone_builds_itself_and_runs(clone: Clone) -> None:
    assert len(set(events(clone.sample))) == EVENTS
    assert "passed" in run(clone.sample.parent, clone.root / "cortado", "check", clone.sample)
    assert not run(clone.root, "git", "status", "--porcelain")


@pytest.mark.parametrize("jdk", ["usual", "newest"])
def test_archive_gives_the_same_events(
    clone: Clone, unpacked: Path, tmp_path: Path, jdk: str
) -> None:
    link = tmp_path / "cortado"
    link.symlink_to(unpacked / "bin/cortado")
    # The second run also has another locale, with other digits, and another time zone.
    elsewhere = {
        "JAVA_HOME": str(newest_jdk()),
        "CORTADO_JAVA_OPTS": "-Duser.language=ar -Duser.country=EG",
        "TZ": "Pacific/Kiritimati",
    }
    run(tmp_path, link, *MAIN_JOB, **(elsewhere if jdk == "newest" else {}))
    assert (tmp_path / "w2j.lhe.gz").read_bytes() == clone.sample.read_bytes()


@pytest.mark.parametrize("launcher", ["checkout", "archive"])
def test_gridpack_needs_only_java(
    clone: Clone, unpacked: Path, tmp_path: Path, launcher: str
) -> None:
    """The sets, one by its folder and one by its name, are gone by the time that the jobs run."""
    cortado = clone.root / "cortado" if launcher == "checkout" else unpacked / "bin/cortado"
    source, job, other = (tmp_path / name for name in ("source", "it's a $job", "other"))
    for folder in (source, job, other):
        folder.mkdir()
    run(source, cortado, "pdf", "export", "--dir", ".")
    (source / "sets/Mine").mkdir(parents=True)
    for file in (source / "cteq6l1").iterdir():
        shutil.copy(file, source / "sets/Mine" / file.name.replace("cteq6l1", "Mine"))
    (source / "proc_card.dat").write_text("generate p p > e+ ve @3\noutput w\n")
    card = ["proc_card.dat", "--set", f"pdf={source}/cteq6l1", "--set", "variations.sets=[Mine]"]
    card += ["--grid", "w.grid"]
    sets = {"LHAPDF_DATA_PATH": str(source / "sets")}
    run(source, cortado, "pack", *card, "-o", tmp_path / "w.tar.xz", **sets)
    direct = tmp_path / "direct.lhe.gz"
    run(source, cortado, "generate", *card, "-n", str(EVENTS), "--seed", "7", "-o", direct, **sets)
    shutil.rmtree(source)

    def job_events(folder: Path, *arguments: str) -> list[str]:
        run(folder, job / "runcmsgrid.sh", str(EVENTS), *arguments)
        assert "passed" in run(folder, cortado, "check", "cmsgrid_final.lhe")
        return re.findall(r"(?s)<event>.*?</event>", (folder / "cmsgrid_final.lhe").read_text())

    run(job, "tar", "-xaf", tmp_path / "w.tar.xz")
    first = job_events(job, "8", "1")
    assert job_events(job, "7", "2", "false", "el8_amd64_gcc10") == events(direct)
    assert len(set(first + events(direct))) == 2 * EVENTS
    assert job_events(other, "8", "1") == first
    failed = subprocess.run(
        [job / "runcmsgrid.sh", "many", "1", "1"], cwd=job, capture_output=True, check=False
    )
    assert failed.returncode == 2
    assert not (job / "cmsgrid_final.lhe").exists()


def test_completion_offers_commands_and_options(unpacked: Path) -> None:
    script = """
        source share/bash-completion/completions/cortado
        COMP_WORDS=(cortado "$@") COMP_CWORD=$# COMP_LINE="cortado $*"
        _complete_cortado
        echo "${COMPREPLY[*]}"
    """
    assert run(unpacked, "bash", "-c", script, "bash", "gen").split() == ["generate"]
    assert run(unpacked, "bash", "-c", script, "bash", "submit", "--dry").split() == ["--dry-run"]
    assert "cortado submit" in (unpacked / "share/man/man1/cortado.1").read_text()


def test_lhe_writer_and_pdf_stand_alone(
    clone: Clone, libraries: list[Path], tmp_path: Path
) -> None:
    def only(module: str) -> list[Path]:
        return [p for p in libraries if not p.name.startswith("cortado-") or module in p.name]

    assert int(java(tmp_path, only("lhe-writer"), "example.CountEvents", clone.sample)) == EVENTS
    coupling = float(java(tmp_path, only("pdf"), "example.Coupling"))
    # CTEQ6L1's value (hep-ph/0201195).
    assert coupling == pytest.approx(0.130, abs=5e-4)


def test_api_gives_the_same_events(
    clone: Clone, libraries: list[Path], unpacked: Path, tmp_path: Path
) -> None:
    options = f"@{unpacked}/lib/jvm.options"
    printed = java(tmp_path, libraries, options, "example.MainJob", str(EVENTS), "w2j.lhe.gz")
    assert int(printed) == EVENTS
    assert events(tmp_path / "w2j.lhe.gz") == events(clone.sample)
