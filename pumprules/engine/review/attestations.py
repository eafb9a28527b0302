"""Marks the review items that someone has attested."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from pumprules import model
from pumprules.engine.results import Attestation, Result
from pumprules.engine.review.waiver_file import ReviewerAttestation
from pumprules.errors import suggestion


def attested(
    results: Sequence[Result], attestations: Sequence[model.Attestation], rules: Collection[str]
) -> tuple[list[Result], list[str]]:
    """The results with attestations applied, and remarks on attestations that fit nothing.

    Only a review item can be attested: no one's word settles a failure or missing data.
    """
    used: set[int] = set()
    marked = []
    for result in results:
        if result.status == "review":
            for index, entry in enumerate(attestations):
                if _covers(entry, result):
                    used.add(index)
                    by_reviewer = isinstance(entry, ReviewerAttestation)
                    word = Attestation(entry.by, entry.date, entry.reference, by_reviewer)
                    marked.append(replace(result, status="attested", attestation=word))
                    break
            else:
                marked.append(result)
        else:
            marked.append(result)
    rulesets = {rule.partition(".")[0] for rule in rules}
    notices = []
    for index, entry in enumerate(attestations):
        if index in used or entry.rule.partition(".")[0] not in rulesets:
            continue
        if entry.rule in rules:
            notices.append(f"The attestation of {entry.rule} fits no open review item.")
        elif (hint := suggestion(entry.rule, rules)).startswith("Did"):
            notices.append(f"An attestation names {entry.rule}, which did not run. {hint}")
    return marked, notices


def _covers(entry: model.Attestation, result: Result) -> bool:
    """Without a subject it covers every pump or pipe, but each listed item needs its own."""
    subject = f"items.{entry.item}" if entry.item else entry.subject
    if entry.rule != result.rule:
        return False
    return subject == result.subject if subject else not result.subject.startswith("items.")
