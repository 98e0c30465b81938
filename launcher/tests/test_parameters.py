from pathlib import Path

import pytest

from launcher import RunError, parameters

CELL = """String code = "a; int p = 1;";  // double q = 2;
double p = 0.1;
long seed = 1;
boolean on = false;
List<String> codes = List.of("x");
int[] sizes = {1};
String textFile = "";
"""


def test_strings_and_comments_declare_nothing():
    names = [parameter.name for parameter in parameters.declared(CELL)]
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
        ("code", "Dual(G:g.txt)", '"Dual(G:/home/g.txt)"'),
        ("code", "Dual(G:110;011)", '"Dual(G:110;011)"'),
        ("textFile", "book", '"/home/book"'),
    ],
)
def test_a_value_becomes_a_literal(name, value, java):
    cell = parameters.substitute(CELL, {name: value}, Path("/home"))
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
        parameters.substitute(CELL, {name: value})
