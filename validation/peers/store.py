"""Files that are either whole or absent, and locks between benchmarks that share a cache."""

import fcntl
import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from .errors import BenchmarkError


def write_json(path: Path, value: object) -> None:
    """Replaces `path` in one step."""
    draft = path.with_name(path.name + ".part")
    draft.write_text(json.dumps(value, indent=2) + "\n", encoding="utf-8")
    draft.replace(path)


def read_json(path: Path) -> dict[str, Any]:
    """The JSON object in `path`."""
    try:
        return dict(json.loads(path.read_text(encoding="utf-8")))
    except (ValueError, TypeError) as error:
        raise BenchmarkError(f"{path} is damaged ({error}); delete it and run again") from error


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Makes `folder` and waits until no other benchmark works in it."""
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield
