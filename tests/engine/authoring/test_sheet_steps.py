from support.cli import run
from support.packs import HEAD, write_pack

RULE = "uses: [own/shared]\nrequire: breadth <= 30\n"


def lint(folder, terms):
    shared = f"sheet: {{terms: [{terms}]}}\nsteps: {{breadth: {{formula: hull.breadth_m}}}}\n"
    second = HEAD.replace("own.rule", "own.second") + RULE + "steps: {depth: {formula: hull.depth_m}}\n"
    return run("rules", "lint", write_pack(folder, RULE, own__shared=shared, own__second__1=second)).stdout


def test_a_misspelt_step_in_a_shared_sheet_is_named_with_its_place(tmp_path):
    (line,) = (line for line in lint(tmp_path, "bredth").splitlines() if "bredth is not a step" in line)
    assert "shared.yaml:1" in line
    assert "breadth" in line


def test_a_step_that_only_one_user_of_the_file_has_is_not_reported(tmp_path):
    assert "is not a step" not in lint(tmp_path, "breadth, depth")
