import pytest

from taishin.errors import InputError
from taishin.readers.text import read_text
from taishin.readers.yaml_document import MAX_BYTES, MAX_VALUES, parse_yaml

ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{i}: &a{i} [{f'*a{i - 1}, ' * 9}]\n" for i in range(1, 12))
REFUSED = {
    "alias bomb": (ALIAS_BOMB, "aliases included"),
    "repeated long text": (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 200}]", "aliases included"),
    "many values": (f"[{'1, ' * MAX_VALUES}]", "aliases included"),
    "deep nesting": ("[" * 100_000, "nesting is deeper"),
    "nesting by alias": (f"a: &a {'[' * 15}{']' * 15}\nb: {'[' * 15}*a{']' * 15}", "nesting is deeper"),
    "alias to itself": ("a: &a [*a]", "refers to nothing complete"),
    "many directives": ("".join(f"%TAG !t{i}! x\n" for i in range(200)) + "---\na: 1", "start with %"),
    "python tag": ("a: !!python/name:builtins.len", "is not allowed"),
    "two documents": ("a: 1\n---\nb: 2", "second document"),
    "list as key": ("[a]: 1", "plain text"),
    "control character": ("a: 1\nb: \x07", "f.yaml:2: there is a control character"),
    "open bracket": ("a: [1\nb: 2", "not valid YAML"),
    "thousands in a list": ("a: [3,000]", "splits 3,000"),
    "thousands among spaced items": ("a: [1,500, 900]", "splits 1,500"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_document_past_a_limit_or_malformed_is_refused_with_the_cause(case):
    text, words = REFUSED[case]
    with pytest.raises(InputError, match=words):
        parse_yaml(text, "f.yaml")


def test_a_file_past_the_size_limit_is_refused(tmp_path):
    (tmp_path / "large.yaml").write_bytes(b"#" * (MAX_BYTES + 1))
    with pytest.raises(InputError, match="the limit is"):
        read_text(tmp_path / "large.yaml", MAX_BYTES)


def test_the_limits_leave_room_for_the_largest_project():
    def rows(count, keys, more=""):
        return f"  - {{{', '.join(f'some_key_{i}: 12.345' for i in range(keys))}{more}}}\n" * count

    bars = ", bars: [{depth: 80, area: 900}, {depth: 520, area: 900}], stirrups: {area: 1, spacing: 2, fy: 3}"
    text = f"layers:\n{rows(500, 16)}spt:\n{rows(2000, 6)}members:\n{rows(2000, 10, bars)}"
    assert len(text) < MAX_BYTES
    assert [len(items) for items in parse_yaml(text, "f.yaml").values()] == [500, 2000, 2000]


def test_only_plain_decimal_numbers_and_true_and_false_are_resolved():
    values = parse_yaml("[NO, 010, 2e5, 2.10, '7', 1:30, true, ~]", "f.yaml")
    assert values == ["NO", 10, 200_000, 2.1, "7", "1:30", True, None]
    assert str(values[3]) == "2.10"


def test_a_list_written_without_spaces_keeps_its_items():
    assert parse_yaml("[100,200,300]", "f.yaml") == [100, 200, 300]


def test_a_merged_block_yields_to_the_keys_beside_it():
    assert parse_yaml("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}", "f.yaml")["b"] == {"x": 1, "y": 3}
