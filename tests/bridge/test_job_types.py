from collections.abc import Callable, Iterator
from typing import Any, NotRequired, TypedDict

import pytest

from oneshot_core.model.network import Network
from scripts.job_types import typescript


class Found(TypedDict):
    ends: tuple[str, str] | None
    note: NotRequired[str]


def test_a_job_is_spelt_from_its_annotations():
    def find(network: Network, k: int = 1) -> Iterator[Callable[[], list[Found]] | None]: ...

    text = typescript({"a.find": find})
    assert '"a.find": { args: { network: object; k?: number }; answer: Array<Found> };' in text
    assert "interface Found {\n  ends: [string, string] | null;\n  note?: string;\n}" in text


@pytest.mark.parametrize("kind", [set[str], dict[str, Any], Found | TypedDict("Found", {})])
def test_a_type_that_the_page_could_not_check_is_refused(kind):
    def job() -> kind: ...

    with pytest.raises(TypeError, match=r"cannot take or give|both define Found"):
        typescript({"a.job": job})
