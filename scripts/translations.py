"""Update or check the gettext catalogues under translations/."""

import sys

import click
from babel import localedata

from shiprules.common.system.resources import data_folder
from shiprules.common.translations import catalogue_files
from shiprules.engine.authoring.texts import built_in_texts
from shiprules.engine.authoring.translations import catalogue_problems, update_catalogue


@click.command()
@click.option("--check", is_flag=True, help="Change nothing, and exit 1 if a catalogue has a problem.")
@click.option("--add", metavar="LANGUAGE", help="Start a catalogue for this language, such as de.")
def main(check: bool, add: str | None) -> None:
    """Add new texts to each catalogue, remove those that are no longer used, and list what is left to do."""
    texts, paths = built_in_texts(), catalogue_files()
    if add:
        if add == "en" or not localedata.exists(add):
            raise click.BadParameter(
                "expected the code of a language other than English, such as de", param_hint="--add"
            )
        paths[add] = data_folder("translations") / f"{add}.po"
    if not check:
        for path in paths.values():
            update_catalogue(path, texts)
    problems = [problem for path in paths.values() for problem in catalogue_problems(path, texts)]
    for problem in dict.fromkeys(problems):
        click.echo(problem.describe())
    sys.exit(check and bool(problems))


if __name__ == "__main__":
    main()
