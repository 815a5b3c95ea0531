import pytest

from oneshot_core import OneshotError
from tests.io.reading import opened, triples

EDGES = [("Zürich", "Genève", 0.953), ("Genève", "Bern", 0.875), ("Zürich", "Genève", 0.8)]
CLEAN = "source,target,fidelity\nZürich,Genève,0.953\nGenève,Bern,0.875\nZürich,Genève,0.8\n"
BODY = CLEAN.partition("\n")[2]
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


def rows(template, header=""):
    lines = [template.format(a=a, b=b, f=f, p=f"{f * 100:.4g}") for a, b, f in EDGES]
    return "\n".join([header, *lines])


SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "Excel's Unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "Windows code page": EUROPEAN.encode("cp1252"),
    "old Mac": CLEAN.replace("\n", "\r").encode("mac_roman"),
    "separator hint": "sep=;\n" + EUROPEAN,
    "quoted decimal commas": rows('{a},{b},"{f}"', "from,to,F").replace(".", ","),
    "percent signs": rows("{a};{b};{p} %", "Node 1;Node 2;Fidelity").replace(".", ","),
    "percent heading": rows("{a},{b},{p}", "SRC,DST,Fidelity (%)"),
    "bare percentages": rows("{a},{b},{p}", "node_a,node_b,link fidelity"),
    "another order": rows("{f},x,{b},{a}", "fidelity,note,to,from"),
    "pandas index": rows("7,{a},{b},{f}", ",source,target,fidelity"),
    "numbered rows": rows("7,{a},{b},{f}", "#,source,target,fidelity"),
    "title rows": "Links from Bern to Zürich,,\nMeasured,2024,\n,,\n" + CLEAN,
    "empty rows and columns": rows(",{a},{b},{f},,\n,,,,,\n", ",source,target,fidelity,,"),
    "a sheet's million empty rows": CLEAN + ",,\n" * 2**20,
    "a long preamble": "# a remark of some length\n" * 20_000 + CLEAN,
    "comments": "# from A to B\n" + CLEAN.replace("0.875", "0.875 # weak\n#Bern,Thun,0.9"),
    "commented header": "# a survey\n" + rows("{f} {a} {b}", "# fidelity from to"),
    "terse header": "u,v,f\n" + BODY,
    "foreign header": "Von,Nach,Fidelity\n" + BODY,
    "padding": rows('  {a} , "{b}" ,\xa0{f}', " Source , Target , Fidelity "),
    "joined files": CLEAN.replace("0.875\n", "0.875\n\ufeffsource,target,fidelity\n"),
    "no header": BODY,
    "no header, a title": "My network\n" + BODY,
    "edge list": rows("{a}   {b} {f}"),
    "edge list with decimal commas": rows("{a} {b} {f}").replace(".", ","),
    "networkx edge list": rows("{a} {b} {{'km': 3, 'fidelity': np.float64({f})}}"),
    "Markdown fence": f"```csv\n{CLEAN}```\n",
}


@pytest.mark.parametrize("way", SAVED)
def test_a_table_as_people_save_it_reads_like_a_clean_one(way):
    assert triples(SAVED[way]) == EDGES


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1250", ("Łódź", "Gdańsk")),
        ("cp1251", ("Москва", "Тверь")),
        ("cp1252", ("Århus", "León")),
    ],
)
def test_a_code_page_is_recognised_and_reported(page, names):
    network, (notice,) = opened(f"from;to;f\n{';'.join(names)};0,9".encode(page))
    assert tuple(node.id for node in network.nodes) == names
    assert page[2:] in notice and names[0] in notice


@pytest.mark.parametrize(
    "text",
    [
        "A B\nB C",
        "A,B\nC,D",
        "s t 0.9\nt u 0.8",
        "source target 0.9\ntarget relay 0.8",
        "A,B,\nB,C,0.85",
        "A,B,n/a\nB,C,0.85",
        "1 2\n2 3",
        "u v\n1 2\n2 3",
        "New York,Boston\nBoston,Salt Lake City",
        '"New York" Boston\nBoston Albany',
        "from,to\nLab # 3,B\nB,C",
    ],
)
def test_no_edge_is_taken_for_a_header_or_a_title(text):
    assert len(triples(text, fidelity=0.9)) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,f\nA,B,0,95", "Line 2 has 4 cells where 3"),
        ("from,to,f\nA,B,0.9\n\nB,C,95", "Line 4: the fidelity must be between.*% sign"),
        ("from,to,f\nA,A,0.9\nB,C,#DIV/0!", "Line 3: the fidelity must be a number"),
        ("from,to,f\nA,B,0.9\nB,C,n/a", "Line 3 has no fidelity"),
        ("from,to,f\nA,B,0.9\nTotal,,0.9", "Line 3 has no target"),
        ('from,to,f\nA,"B,0.9\nB,C,0.9', "Line 2 .* quote that is never closed"),
        ("from,src,to,f\nA,B,C,0.9", "Line 1: the columns 'from' and 'src' could both"),
        ("target,fidelity,km\nA,0.9,3", "Line 1 looks like a header"),
        ("Stadt;Ort;Güte\nA;B;0,9", "Line 1 looks like a header"),
        ("A B 0.9\nB C 0.8\nC D 1.8", "Line 3: the fidelity"),
        ("A B 0.9\nB C 0.8\nNew York C 0.8", "Line 3 has 4 cells"),
        ("from,to,weight\nA,B,0.9", "have no fidelity.*'weight'"),
        ("A B 1\nB C 1", "have no fidelity"),
        ("source,target\n", "no edges"),
        ("Dear reader, this is a letter.\nIt has no table in it.\nYours truly", "Line 1 is not an"),
        ("graph G {\n a -- b\n}", "Graphviz"),
    ],
)
def test_what_is_ambiguous_gets_its_line_and_cause(text, message):
    with pytest.raises(OneshotError, match=message):
        opened(text)


def test_a_row_that_starts_like_a_comment_is_never_skipped_in_silence():
    network, (notice,) = opened("from,to,f\n'#1,B,0.9\n#2,B,0.9\n# just a remark")
    assert [node.id for node in network.nodes] == ["#1", "B"]
    assert "1 row marked as a comment, from line 3" in notice


def test_other_columns_are_kept_and_names_stay_text():
    network, _ = opened("id,from,to,f,sigma,km,owner\nx,007,1e3,0.9,2%,12.5,ACME")
    (edge,) = network.edges
    assert (edge.id, edge.source, edge.target, edge.sigma) == ("x", "007", "1e3", 0.02)
    assert edge.extra == {"km": 12.5, "owner": "ACME"}
