"""What a check's JSON holds besides its results, so that it can be replayed on its own."""

from collections.abc import Sequence

from taishin import __version__
from taishin.audit.hashing import hash_of
from taishin.audit.solver_steps import SolverLog
from taishin.audit.stored_inputs import stored_inputs
from taishin.audit.stored_rules import stored_rules
from taishin.evaluation.results import Json
from taishin.project import Project
from taishin.rulebook.edition import Edition


def record_of(
    outcome: Json,
    edition: Edition,
    project: Project,
    file: str | None,
    logs: Sequence[SolverLog],
    timestamp: str | None,
) -> Json:
    """`outcome` is everything that a replay works out again. `file` is the project's path as it was given."""
    record = {
        "format": outcome["format"],
        "product": {"name": "taishin", "version": __version__},
        "timestamp": timestamp,
        **outcome,
        **stored_inputs(project, file),
        "solver_steps": [step for log in logs for step in log.steps],
        "rules": stored_rules(edition),
    }
    return {**record, "hashes": hashes_of(record)}


def hashes_of(record: Json) -> dict[str, str]:
    """Of the parts that a replay takes on trust, or can match only loosely."""
    solved = {key: result["value"] for key, result in record["results"].items() if result["kind"] == "solver"}
    return {
        "inputs": hash_of([record[key] for key in ("project_file", "files", "inputs", "warnings")]),
        "rules": hash_of([record[key] for key in ("edition", "edition_title", "terms", "rules")]),
        "solvers": hash_of([record["solver_steps"], solved, record["borings"]]),
    }
