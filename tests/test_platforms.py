"""What each system is asked to install, and the tests that CI's shorter jobs name."""

import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.version import Version

from studies import ROOT


@pytest.mark.parametrize(
    ("system", "machine", "left_out"),
    [
        ("win32", "AMD64", set()),
        ("darwin", "arm64", set()),
        ("linux", "aarch64", set()),
        ("win32", "ARM64", {"daqp", "pypandoc-binary", "typst", "python-calamine"}),
    ],
)
def test_only_packages_without_a_wheel_are_left_out(system, machine, left_out):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    where = {"sys_platform": system, "platform_machine": machine}
    marked = [each for each in map(Requirement, project["dependencies"]) if each.marker]
    assert {each.name for each in marked if not each.marker.evaluate(where)} == left_out


def test_each_lower_bound_is_the_tested_version():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    lines = (ROOT / "constraints.txt").read_text("utf-8").splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    tested = {each.name: Version(next(iter(each.specifier)).version) for each in pins}
    for each in map(Requirement, project["dependencies"] + project["optional-dependencies"]["app"]):
        assert [Version(bound.version) for bound in each.specifier] == [tested[each.name]], each


@pytest.mark.parametrize("name", ["version-tests.txt", "windows-tests.txt"])
def test_the_tests_that_a_job_lists_exist(name):
    lines = (ROOT / ".ci" / name).read_text("utf-8").splitlines()
    for line in (each for each in lines if not each.startswith("#")):
        path, _, test = line.partition("::")
        assert (ROOT / path).exists(), line
        assert not test or f"def {test}(" in (ROOT / path).read_text("utf-8"), line
