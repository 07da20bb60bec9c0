from pathlib import Path

ROOT = Path(__file__).parents[2]
FILES = [path for path in (ROOT / "examples/morphkit-tatar").rglob("*") if path.suffix in (".toml", ".py")]


def test_the_guide_shows_each_file_of_the_example_whole_in_under_a_hundred_lines():
    page, texts = (ROOT / "docs/tables-by-hand.md").read_text("utf-8"), [path.read_text("utf-8") for path in FILES]
    assert [path.name for path, text in zip(FILES, texts, strict=True) if text not in page] == []
    assert 0 < sum(text.count("\n") for text in texts) < 100
