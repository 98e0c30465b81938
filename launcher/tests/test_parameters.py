import pytest

from launcher import RunError, parameters
from launcher.declarations import declared

CELL = """String code = "a; int p = 1;";  // double q = 2;
double p = 0.1;
long seed = 1;
boolean on = false;
List<String> codes = List.of("x");
int[] sizes = {1};
String textFile = "";
"""


def test_strings_and_comments_declare_nothing():
    names = [found.name for found in declared(CELL)]
    assert names == ["code", "p", "seed", "on", "codes", "sizes", "textFile"]


@pytest.mark.parametrize(
    ("name", "value", "java"),
    [
        ("p", "-1E-3", "-0.001"),
        ("p", "1", "1.0"),
        ("seed", "010", "10L"),
        ("on", "True", "true"),
        ("codes", "RM(2,4), Golay(24)", 'List.of("RM(2,4)", "Golay(24)")'),
        ("codes", '["a,b"]', 'List.of("a,b")'),
        ("sizes", "1,2", "{1, 2}"),
        ("code", 'a"\\\n%é', r'"a\"\\\n\045\u00e9"'),
        ("code", "H:my.alist", '"H:/home/my.alist"'),
        ("code", "H:missing.alist", '"H:missing.alist"'),
        ("code", "G:1011", '"G:/home/1011"'),
        ("code", "Dual(G:g.txt)", '"Dual(G:/home/g.txt)"'),
        ("code", "Dual(G:110;011)", '"Dual(G:110;011)"'),
        ("code", "Punctured(H:rows-first:h,1)", '"Punctured(H:rows-first:/home/h,1)"'),
        ("code", "Shortened(G:my (1).txt, 2)", '"Shortened(G:/home/my (1).txt, 2)"'),
        ("code", "weights:1+7z^3+7z^4+z^7", '"weights:1+7z^3+7z^4+z^7"'),
        ("code", "G:{{1,1,0},{0,1,1}}", '"G:{{1,1,0},{0,1,1}}"'),
        ("textFile", "book", '"/home/book"'),
    ],
)
def test_a_value_becomes_a_literal(name, value, java, tmp_path):
    for file in ("my.alist", "g.txt", "h", "my (1).txt", "1011"):
        (tmp_path / file).touch()
    (cell,) = parameters.substitute([CELL], {name: value}, tmp_path)
    java = java.replace("/home", str(tmp_path))
    changed = [line for line in cell.splitlines() if line not in CELL.splitlines()]
    assert len(changed) == 1
    assert f" {name} = {java};" in changed[0]


@pytest.mark.parametrize(
    ("name", "value", "kind"),
    [
        ("p", "0,1", "double"),
        ("p", "1; System.exit(0)", "double"),
        ("p", "1e999", "double"),
        ("seed", "1.5", "long"),
        ("sizes", "3000000000", "int"),
        ("on", "maybe", "boolean"),
    ],
)
def test_a_wrong_type_is_named(name, value, kind):
    with pytest.raises(RunError, match=f"{name} takes the type {kind}"):
        parameters.substitute([CELL], {name: value})


@pytest.mark.parametrize(
    "cell",
    [
        "double p = @, q = 0.2;",
        "double q = Math.max(1, 2), p = @",
        "double q = 2;\nstatic final double p = @  // no semicolon",
        "double q[] = {1, 2}, p = @;",
        "Map<String, Integer> q = new HashMap<String, Integer>(); java.lang.Double p = @;",
        "double f() { double p = 9; return p; }\ndouble p = @;",
        "for (int p = 9; p < 9; p++) {}\n%load a.jsh\nimport java.util.*;\ndouble p = @;",
        "Runnable q = () -> { double p = 9; }; double p = @; boolean b = p == 9;",
        "double p = @;\np = @;",
    ],
)
def test_only_the_value_changes_however_java_declares_it(cell):
    assert parameters.substitute([cell.replace("@", "0.1")], {"p": "0.3"}) == [
        cell.replace("@", "0.3")
    ]


def test_a_string_is_measured_as_java_stores_it():
    assert parameters.substitute([CELL], {"code": "😀" * 10_922})
    with pytest.raises(RunError, match=r"code takes 72000 bytes.*pass it in a file"):
        parameters.substitute([CELL], {"code": "😀" * 12_000})


def test_later_cells_take_the_declared_type():
    cells = ["double p; int n[] = {1};", "var p = 0.2;\nn = new int[] {2};"]
    assert parameters.substitute(cells, {"p": "1", "n": "3,4"}) == [
        "double p = 1.0; int n[] = {3, 4};",
        "var p = 1.0;\nn = new int[] {3, 4};",
    ]
