"""Write the schemas, the manual's generated pages and the checked rules' hash. With --check, only name the stale."""

import json
import sys
from pathlib import Path

from pages.catalogue import catalogue_page
from pages.fields import fields_page
from pages.validation import validation_page
from shiprules.engine.authoring.json_schemas import SCHEMA_NAMES, json_schema
from shiprules.engine.catalogue.catalogue import CHECKED_HASH, open_catalogue

ROOT = Path(__file__).resolve().parent.parent


def generated() -> dict[str, str]:
    catalogue = open_catalogue()
    catalogue.load_all(catalogue.rule_ids)
    checked = {str(CHECKED_HASH): catalogue.built_in.sha256}
    schemas = {
        f"schemas/{name}.schema.json": json.dumps(json_schema(name), ensure_ascii=False, indent=2)
        for name in SCHEMA_NAMES
    }
    pages = {
        "docs/vessel-file.md": fields_page,
        "docs/rule-catalogue.md": catalogue_page,
        "docs/validation.md": validation_page,
    }
    return checked | schemas | {name: "\n".join(page()) for name, page in pages.items()}


def main() -> None:
    texts = {ROOT / name: text.rstrip() + "\n" for name, text in generated().items()}
    stale = [path for path, text in texts.items() if not path.exists() or path.read_text(encoding="utf-8") != text]
    if stale and "--check" in sys.argv:
        sys.exit(f"stale, run `make generate`: {', '.join(path.name for path in stale)}")
    for path in stale:
        path.write_text(texts[path], encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
