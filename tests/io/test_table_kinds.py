"""Tables that are not one edge a row: each is read, or named."""

import io
import zipfile

import openpyxl
import pytest

from oneshot_core import OneshotError
from oneshot_core.errors import LimitError
from tests.io.reading import opened, triples

PATH = [("P", "Q", 0.9), ("Q", "R", 0.8)]
TRIANGLE = {"PQ", "PR", "QR"}


def links(content, **options):
    return sorted((*sorted((a, b)), f) for a, b, f in triples(content, **options))


@pytest.mark.parametrize(
    "text",
    [
        "Fidelities of 2024\n;P;Q;R\nP;-;0,9;\nQ;0,9;-;0,8\nR;;0,8;-",
        "node,R,P,Q\nP,0,1,0.9\nQ,0.8,0.9,1\nR,1,0,0.8",
        "\tP\tQ\tR\nP\t\t90%\nQ\t\t\t80%\nR",
        ",P,Q,R\nP,1\nQ,0.9,1\nR,0,0.8,1",
        ",P,Q,R\n,-,-,-\nP,0,.9,0\nQ,.9,0,.8\nR,0,.8,0",
        "P 0 .9 0\nQ .9 0 .8\nR 0 .8 0",
        "P Q R\ninf .9 inf\n.9 inf .8\ninf .8 inf",
        ",,P,Q,R\n,P,0,0.9,0\n,Q,0.9,0,0.8\n,R,0,0.8,0",
        "|   | P | Q | R |\n|---|---|---|---|\n| P | 0 | .9 | 0 |\n"
        "| Q | .9 | 0 | .8 |\n| R | 0 | .8 | 0 |",
        "0,P,Q,0.9\n1,Q,R,0.8",
        '"V1" "V2" "V3"\n"1" "P" "Q" 0.9\n"2" "Q" "R" 0.8',
        "first,P,Q,0.9\nsecond,Q,R,0.8",
        "3 2\nP Q 0.9\nQ R 0.8",
        "# P\nQ 0.9\n# Q\nR 0.8",
    ],
)
def test_one_path_written_many_ways(text):
    assert links(text) == PATH


@pytest.mark.parametrize(
    "text",
    [
        "[0 .9 0; .9 0 .8; 0 .8 0]",
        "{{0, 0.9, 0}, {0.9, 0, 0.8}, {0, 0.8, 0}}",
        "F = np.array([[1, .9, 0],\n [.9, 1, .8],\n [0, .8, 1]])",
        "1\n0.9 1\n0 0.8 1",
        "0.000000e+00 1.000000e+00 9.0e-01\n1.000000e+00 2.000000e+00 8.0e-01",
    ],
)
def test_typed_numbers(text):
    assert links(text) == [("0", "1", 0.9), ("1", "2", 0.8)]


@pytest.mark.parametrize(
    "text",
    [
        "P: Q, R\nQ: R",
        "P: Q R\nQ: P R\nR: P Q",
        "P Q R\nQ P R\nR P Q",
        "P,Q,R\nQ,R",
        "P pp Q R\nQ pd R",
        "P\tfibre\tQ\nQ\tfibre\tR\nP\tfibre\tR",
        ",P,Q,R\nP,0,1,1\nQ,1,0,1\nR,1,1,0",
        ",P,Q,R\nP,False,True,True\nQ,True,False,True\nR,True,True,False",
        "a,b\nP,Q\nQ,R\nP,R",
        "Von;Nach\nP;Q\nQ;R\nP;R",
        "router1,router2,kind\nP,Q,fibre\nQ,R,air\nP,R,fibre",
        "0,1\nP,Q\nQ,R\nP,R",
        "x,y\nP,Q\nQ,R\nP,R",
        "User1,User2\nP,Q\nQ,R\nP,R",
        "Site,Peer,Type\nP,Q,fibre\nQ,R,air\nP,R,fibre",
        "P,Q,fibre\nQ,R,fibre\nP,R,fibre",
    ],
)
def test_one_triangle_written_many_ways(text):
    assert [a + b for a, b, _ in links(text, fidelity=0.9)] == sorted(TRIANGLE)


@pytest.mark.parametrize(
    "text",
    [
        "0 1 0.9\n1 2 0.8\n0 2 0.7",
        "0 1 5\n1 2 7\n0 2 3",
        "0,1,2\n1,2,3\n2,0,1",
        "n1 n2\nn2 n3\nn3 n4",
        "node1,node2\nnode3,node4\nnode4,node5",
        "Paris,Lyon\nBern,Basel\nBasel,Zug",
        "A,B\nstart,end\nB,C",
        "source relay\nrelay target\nsource target",
    ],
)
def test_three_edges_are_neither_a_matrix_nor_headed(text):
    assert len(triples(text, fidelity=0.9)) == 3


def test_a_matrix_of_whole_numbers_may_count_pairs():
    assert len(triples("0 2 0\n2 0 3\n0 3 0", fidelity=0.9)) == 2
    assert len(triples("0 2 0\n2 0 3\n0 3 0", fidelity=0.9, table="counts")) == 5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,Alice\n2,Bob", "table of nodes"),
        ("Bern,46.9,7.4\nBasel,47.5,7.6", "table of nodes"),
        ("name,x,y\nP,0,1\nQ,2,3", "table of nodes"),
        ("city;lat;lon\nBern;46,9;7,4\nBasel;47,5;7,6", "table of nodes"),
        ("id\tname\n1\tP\n2\tQ", "table of nodes"),
        (",id,label\n0,a,P\n1,b,Q", "table of nodes"),
        ("node,neighbors\nP,Q R\nQ,P", "table of nodes"),
        ("0 .9 .8 0\n.9 0 0 .7\n.8 0 0 .6", "as many rows as columns"),
        ("1 1 0 0 0\n1 0 1 0 0\n0 1 1 1 0", "as many rows as columns"),
        (",P,Q,R\nP,0,0.9,0\nQ,0.9,0,0.8", "header of a matrix"),
        ("-,P,Q,R\nP,0,1,0\nQ,1,0,#REF!\nR,0,1,0", "line 3 has '#REF!' where a number"),
        ("Target,Fidelity\nP,0.9\nQ,0.8", "looks like a header"),
        (",P,Q\nP,0,0.9\nQ,0.8,0", "Line 3: .*0.8 from 'Q' to 'P', and 0.9"),
        (",P,Q,R\nP,0,0.9,1.7\nQ,0.9,0,0.8\nR,1.7,0.8,0", "Line 2: the fidelity"),
        ("[[0. 0.9 ... 0. 0.]\n ...\n [0. 0. ... 0.9 0.]]", "printing left values out"),
        ("  source target\n0 P Q\n.. ... ...\n99 Q R", "printing left values out"),
        ("[[0, 1], [1, 0]", "never closed"),
        ("P,Q,0,95\nQ,R,0,9", "decimal comma"),
        ("New York Boston {'fidelity': 0.9}", "quotes around a name"),
        ("P 2\nQ {'fidelity': 0.9}", "announces 2 neighbours"),
        ("P: Q 0.9, R 0.8", "one edge a row"),
        ("%%MatrixMarket matrix coordinate real\n3 3 1\n1 2 0.9", "Matrix Market"),
        ("c a graph\np edge 2 1\ne 1 2", "DIMACS"),
        ("1 P\n2 Q\n#\n1 2", "Trivial Graph Format"),
        ('% igraph\n*Vertices 2\n1 "P"', "Pajek"),
        (b"\x93NUMPY\x01\x00", "numpy.savetxt"),
    ],
)
def test_what_is_not_read_is_named(text, message):
    with pytest.raises(OneshotError, match=message):
        opened(text, fidelity=0.9)


def workbook(**sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data)
    return data.getvalue()


def rewritten(data, name, change):
    made = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(made, "w", 8) as new:
        for each in old.namelist():
            new.writestr(each, change(old.read(each)) if name in each else old.read(each))
    return made.getvalue()


HEADER = ["From", "To", "Fidelity"]


def test_a_workbook_gives_its_sheet_of_edges_and_names_rows_as_the_sheet_does():
    data = workbook(
        Notes=[["Measured in May"]],
        Nodes=[["Id", "Label"], ["P", "Paris"]],
        Links=[["Our links"], [], [None, *HEADER], *([None, *edge] for edge in PATH)],
        Old=[HEADER, [], ["P", "Q", 1.5]],
    )
    assert links(data) == PATH and "the sheet 'Links'" in opened(data)[1][0]
    with pytest.raises(OneshotError, match="Line 3: the fidelity"):
        opened(data, sheet="Old")
    with pytest.raises(OneshotError, match="Choose from: Notes, Nodes, Links, Old"):
        opened(data, sheet="New")


def test_a_formula_counts_by_its_value_and_is_refused_without_one():
    data = workbook(Links=[HEADER, ["P", "Q", "=0.4*2"]])
    with pytest.raises(OneshotError, match="formula in C2 has never been calculated"):
        opened(data, fidelity=0.9)
    calculated = rewritten(data, "sheet1", lambda xml: xml.replace(b"<v />", b"<v>0.8</v>"))
    assert links(calculated) == [("P", "Q", 0.8)]


@pytest.mark.parametrize(
    ("change", "error", "message"),
    [
        (lambda xml: xml + b" " * (20 * 2**20), LimitError, "unpacks to more than 20 MB"),
        (lambda xml: b"<a>" * 100, LimitError, "nested more than 64"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, OneshotError, "never expands"),
        (lambda xml: xml.replace(b"<v>0.9", b"<v>high"), OneshotError, "damaged"),
    ],
)
def test_a_workbook_is_held_to_the_limits(change, error, message):
    with pytest.raises(error, match=message):
        opened(rewritten(workbook(Links=[HEADER, *PATH]), "sheet1", change))
