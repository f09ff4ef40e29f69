"""Lists the available rules as plain data, for `rules list` and the service."""

from typing import Any

from shiprules.common.text import Language
from shiprules.engine.catalogue.catalogue import Catalogue


def rule_listing(catalogue: Catalogue, lang: Language = "en") -> list[dict[str, Any]]:
    """One entry for each rule, described by its latest edition."""
    entries = []
    for group in catalogue.groups.values():
        for rule_id in group.rule_ids:
            editions = catalogue.editions(rule_id)
            latest = editions[-1]
            entries.append(
                {
                    "id": rule_id,
                    "group": group.name,
                    "title": latest.title(lang),
                    "authority": latest.authority,
                    "runs_on": latest.runs_on,
                    "editions": [
                        {
                            "edition": each.edition,
                            "in_force_from": each.in_force_from.isoformat() if each.in_force_from else None,
                            "source": each.source(lang),
                        }
                        for each in editions
                    ],
                    "not_checked": [text(lang) for text in latest.not_checked],
                }
            )
    return entries
