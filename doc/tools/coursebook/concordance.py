"""Writes concordance.json: for each item of the five texts, its results, code and checks."""

import json
from pathlib import Path

from .catalogue import Catalogue


def concordance(catalogue: Catalogue) -> list[dict[str, object]]:
    """A row for each item and each result that states it, in the order of the texts."""
    rows: list[dict[str, object]] = []
    for item in catalogue.items.values():
        for result in catalogue.results_of(item):
            checks = catalogue.replays_of(item)
            if item.name in result.sources:
                checks += catalogue.checks_of(result)
            rows.append({
                "source": item.source, "number": item.number, "tag": result.tag,
                "module": result.place.path, "symbol": result.symbol.name,
                "tests": list(dict.fromkeys(check.name for check in checks)),
            })
    return rows


def write_concordance(catalogue: Catalogue, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    text = json.dumps(concordance(catalogue), ensure_ascii=False, indent=1)
    (folder / "concordance.json").write_text(text + "\n", encoding="utf-8")
