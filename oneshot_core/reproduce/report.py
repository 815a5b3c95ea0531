"""Writing the tables, the figures and the HTML report."""

import base64
import csv
import platform
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from pathlib import Path
from string import Template

from oneshot_core.reproduce.claims import TOLERANCES, VERDICTS, Finding, Row, judge
from oneshot_core.reproduce.experiment import Table, experiment_named
from oneshot_core.reproduce.plotting import svg_of
from oneshot_core.reproduce.sweep import code_digest

_MARKS = dict(zip(VERDICTS, "✓≠?", strict=True))


def write_report(
    folder: Path, data: Mapping[str, Sequence[Row]], *, quick: bool, seed: int
) -> Path:
    """Write every file of a run, and return the path of the report."""
    sections, contents, claims = [], [], []
    for name, rows in data.items():
        experiment = experiment_named(name)
        findings = [judge(claim, rows, sampled=experiment.sampled) for claim in experiment.claims]
        claims += [{"experiment": name, **finding._asdict()} for finding in findings]
        svg = svg_of(experiment.draw, rows)
        (folder / f"{name}.svg").write_text(svg, encoding="utf-8")
        _write_csv(folder / f"{name}.csv", rows, "utf-8")
        title = escape(experiment.title)
        marks = " ".join(_badge(each.verdict, _MARKS[each.verdict]) for each in findings)
        contents.append(f'<li><a href="#{name}">{title}</a> {marks}</li>')
        sections.append(
            f'<section id="{name}"><h2>{title}</h2>'
            f"<p>{escape(experiment.setup.format(**experiment.sizes(quick)))}</p>"
            f"{_figure(name, title, svg)}{_claims_table(findings)}"
            f"{_own_table(experiment.tabulate(rows)) if experiment.tabulate else ''}</section>"
        )
    # The byte order mark tells spreadsheets that the Greek letters are UTF-8.
    _write_csv(folder / "claims.csv", claims, "utf-8-sig")
    counts = Counter(claim["verdict"] for claim in claims)
    page = Template(Path(__file__).with_name("report.html").read_text(encoding="utf-8"))
    html = page.substitute(
        run="A quick run, on small samples" if quick else "A full run",
        seed=seed,
        code=code_digest(),
        python=platform.python_version(),
        totals=" ".join(_badge(v, f"{_MARKS[v]} {v}: {counts[v]}") for v in VERDICTS),
        tolerances=escape(TOLERANCES),
        contents="\n".join(contents),
        sections="\n".join(sections),
    )
    report = folder / "report.html"
    report.write_text(html, encoding="utf-8")
    return report


def _write_csv(path: Path, rows: Sequence[Row], encoding: str) -> None:
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)


def _figure(name: str, title: str, svg: str) -> str:
    """Embedded, so that the report can be sent on by itself."""
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    return (
        f'<figure><img src="{source}" alt="Figure: {title}. Its data is in {name}.csv.">'
        f'<figcaption><a href="{name}.svg">{name}.svg</a> · <a href="{name}.csv">{name}.csv</a>'
        "</figcaption></figure>"
    )


def _claims_table(findings: Sequence[Finding]) -> str:
    rows = (
        [
            escape(each.subject) + _small(each.reason),
            escape(each.paper),
            f"<b>{escape(each.ours)}</b>{_small(each.interval)}",
            escape(each.accepted),
            _badge(each.verdict, f"{_MARKS[each.verdict]} {each.verdict}"),
        ]
        for each in findings
    )
    return _table("claims", ["Claim", "Paper", "Ours (95% interval)", "Agrees if", "Verdict"], rows)


def _own_table(table: Table) -> str:
    rows = (map(escape, row) for row in table.rows)
    return f"<h3>{escape(table.title)}</h3>{_table('own', table.header, rows)}"


def _table(kind: str, header: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    head = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in header)
    body = "\n".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return (
        f'<div class="scroll" tabindex="0"><table class="{kind}">'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def _small(text: str) -> str:
    return f"<small>{escape(text)}</small>" if text else ""


def _badge(verdict: str, text: str) -> str:
    return f'<span class="verdict {verdict.split()[0]}" title="{verdict}">{text}</span>'
