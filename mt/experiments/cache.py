"""Stages, each kept in a folder named by a hash of all that it depends on."""

import hashlib
import json
import logging
import os
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from mt.drafts import draft_in, remove_abandoned_drafts
from mt.errors import TreemtError
from mt.experiments.isolation import Cost, call_apart
from mt.workers import Workers

#: A stage depends only on stages of earlier kinds.
KINDS = ("parser", "prepare", "trees", "align", "train", "translate", "score", "report", "plot")
_RECORD = "stage.json"
_PACKAGE = Path(__file__).parent.parent
#: The sources, the compiled kernels, and the tables, rules and templates that come with them.
_CODE_SUFFIXES = {".py", ".so", ".pyd", ".yaml", ".rules", ".html", ".css", ".js"}

log = logging.getLogger(__name__)


class Work(NamedTuple):
    """The first argument of a stage's function."""

    folder: Path
    jobs: int


@dataclass(frozen=True, eq=False)
class Stage:
    """One step of an experiment, such as training a model: a function and its arguments."""

    kind: str
    #: What to call it in messages.
    label: str
    #: Writes into the folder of its `Work`, and may return facts for JSON.
    function: Callable[..., Mapping[str, Any] | None]
    #: JSON, with an `Input` or an `Output` wherever the function is to get a path.
    arguments: Mapping[str, Any]


@dataclass(frozen=True)
class Input:
    """A file or a folder that a stage reads, which the cache knows by its content's digest."""

    path: Path
    digest: str


@dataclass(frozen=True)
class Output:
    """A file or a folder that a stage writes."""

    stage: Stage
    name: str


@dataclass(frozen=True)
class Finished:
    """What a stage has left in the cache."""

    folder: Path
    #: The digest of each file.
    files: dict[str, str]
    facts: dict[str, Any]
    cost: Cost
    warnings: list[str] = field(default_factory=list)


def file_digest(path: Path) -> str:
    """The SHA-256 of a file's content."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        cause = f"the file cannot be read ({error.strerror})"
        raise TreemtError(cause, "Check the path and its permissions.", path) from None


def digest_of(value: Any) -> str:
    """The SHA-256 of a value for JSON, in which each `Input` stands for its content."""
    text = json.dumps(value, sort_keys=True, default=lambda file: file.digest)
    return hashlib.sha256(text.encode()).hexdigest()


def files_below(folder: Path) -> dict[str, str]:
    """The digest of every file in a folder and its subfolders, by relative path."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): file_digest(path) for path in files}


def code_digest() -> str:
    """A hash of the package's own code, since any change to it may change what a stage makes."""
    paths = (path for path in _PACKAGE.rglob("*") if path.suffix in _CODE_SUFFIXES)
    files = filter(Path.is_file, paths)  # an editor's lock may be a link to nothing
    return digest_of({path.relative_to(_PACKAGE).as_posix(): file_digest(path) for path in files})


def _replaced(value: Any, kind: type, replacement: Callable[[Any], Any]) -> Any:
    if isinstance(value, kind):
        return replacement(value)
    if isinstance(value, Mapping):
        return {key: _replaced(item, kind, replacement) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_replaced(item, kind, replacement) for item in value]
    return value


def with_predecessors(stages: Iterable[Stage]) -> list[Stage]:
    """The stages, and then all those whose outputs they need, directly or not."""
    found = dict.fromkeys(stages)
    pending = list(found)
    while pending:
        outputs: list[Output] = []
        _replaced(pending.pop().arguments, Output, outputs.append)
        new = [output.stage for output in outputs if output.stage not in found]
        found.update(dict.fromkeys(new))
        pending += dict.fromkeys(new)
    return list(found)


class _Job(NamedTuple):
    label: str
    function: Callable[[Work], Mapping[str, Any] | None]
    folder: Path


class Cache:
    """Runs stages, but for those that the same code has already run on the same arguments."""

    def __init__(self, folder: Path, workers: Workers) -> None:
        self.finished: dict[Stage, Finished] = {}
        #: How many stages of each kind were run, rather than found.
        self.ran: Counter[str] = Counter()
        self._folder, self._workers = folder.absolute(), workers
        self._code = code_digest()
        self._warned: set[str] = set()

    def run(self, goals: Sequence[Stage]) -> None:
        """Add these stages, and all that they depend on, to `finished`."""
        stages = with_predecessors(goals)
        for kind in KINDS:
            self._run_together(kind, [stage for stage in stages if stage.kind == kind])

    def _run_together(self, kind: str, stages: list[Stage]) -> None:
        jobs = {stage: self._job(stage) for stage in stages}
        distinct = {job.folder: job for job in reversed(jobs.values())}
        found = {folder: _read(folder) for folder in distinct}
        missing = [job for folder, job in distinct.items() if not found[folder]][::-1]
        if missing:
            log.info("%s: %d to run, %d cached", kind, len(missing), len(found) - len(missing))
            workers = self._workers
            threads = 1 if workers.is_remote else max(1, workers.jobs // len(missing))
            for finished in workers.map(
                partial(_run, threads), missing, task=kind.capitalize(), portable=True
            ):
                found[finished.folder] = finished
                self.ran[kind] += 1
                self._warn(distinct[finished.folder].label, finished.warnings)
        for stage, job in jobs.items():
            result = found[job.folder]
            assert result
            self.finished[stage] = result

    def _job(self, stage: Stage) -> _Job:
        arguments = _replaced(stage.arguments, Output, self._as_input)
        key = digest_of([self._code, stage.function.__name__, arguments])[:24]
        paths = _replaced(arguments, Input, lambda file: os.fspath(file.path))
        return _Job(stage.label, partial(stage.function, **paths), self._folder / stage.kind / key)

    def _as_input(self, output: Output) -> Input:
        """Known by its content, so a stage that runs again to the same end disturbs no other."""
        finished = self.finished[output.stage]
        files = {
            name.removeprefix(output.name): digest
            for name, digest in finished.files.items()
            if f"{name}/".startswith(f"{output.name}/")
        }
        return Input(finished.folder / output.name, digest_of(files))

    def _warn(self, label: str, warnings: list[str]) -> None:
        for warning in warnings:
            if warning not in self._warned:
                self._warned.add(warning)
                log.warning("%s: %s", label, warning)


def _read(folder: Path) -> Finished | None:
    """None unless the stage is there and whole."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        record = json.loads((folder / _RECORD).read_text("utf-8"))
        if all((folder / name).is_file() for name in record["files"]):
            cost = Cost(**record["cost"])
            return Finished(folder, record["files"], record["facts"], cost, record["warnings"])
    return None


def _run(threads: int, job: _Job) -> Finished:
    """Another run may be at the same stage. The first to finish wins, and both use its work."""
    folder = job.folder
    try:
        with draft_in(folder.parent) as draft, draft_in(folder.parent) as discarded:
            if not _read(folder):
                _write(draft, job, threads)
            if not _read(folder):
                if folder.exists():
                    folder.rename(discarded)
                draft.rename(folder)
    except (TreemtError, OSError, RuntimeError) as error:
        if not _read(folder):
            raise _named(error, job) from None
    remove_abandoned_drafts(folder.parent)
    finished = _read(folder)
    assert finished
    return finished


def _write(draft: Path, job: _Job, threads: int) -> None:
    draft.mkdir(0o700, parents=True)  # it may hold the text of a private corpus
    facts, cost, warnings = call_apart(partial(job.function, Work(draft, threads)))
    record = {
        "label": job.label,
        "cost": cost._asdict(),
        "warnings": warnings,
        "files": files_below(draft),
        "facts": facts or {},
    }
    (draft / _RECORD).write_text(json.dumps(record), "utf-8")


def _named(error: Exception, job: _Job) -> Exception:
    if isinstance(error, TreemtError):
        return TreemtError(f"{job.label}: {error.cause}", error.remedy, error.file, error.line)
    if isinstance(error, OSError):
        return TreemtError(
            f"the cache cannot be written ({error.strerror or error})",
            "Give --cache a folder that is writable and has room.",
            job.folder.parent.parent,
        )
    return error
