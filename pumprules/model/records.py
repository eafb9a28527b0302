"""What people say about the design: attestations, and the figures of the memorandum."""

import datetime
from typing import ClassVar

from pumprules.model.declare import day, text
from pumprules.model.section import Entry


class Attestation(Entry):
    """A person's word on a criterion that only a person can judge."""

    rule: str = text("attested rule", "Full id of the rule.", required=True)
    subject: str | None = text(
        "attested subject", "Path of the part, such as pumps.P1; every part if not given."
    )
    item: str | None = text("attested item", "Which item, for a rule that lists several.")
    by: str = text("attester", "Who judged it.", required=True)
    date: datetime.date = day("attestation date", "When, as year-month-day.", required=True)
    reference: str = text(
        "attestation reference", "The drawing or section that shows it.", required=True
    )


class StatedValue(Entry):
    """A figure that the designer claims, to be recomputed."""

    named_by: ClassVar[str] = "quantity"

    quantity: str = text("stated quantity", "Path of the quantity.", required=True)
    value: str = text("stated value", "The figure claimed, with its unit.", required=True)
    tolerance: str | None = text(
        "stated tolerance", "How far it may differ: a percentage, or an amount with its unit."
    )
    reference: str | None = text("stated reference", "Where the memorandum gives it.")
