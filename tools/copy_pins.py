"""Copies the pins of the requirements files to the end of pyproject.toml, where uv reads them."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
KEY = "constraint-dependencies = ["


def with_pins() -> str:
    texts = (path.read_text("utf-8") for path in sorted(ROOT.glob("requirements*.txt")))
    pins = [line for text in texts for line in text.splitlines() if line and line[0] != "#"]
    start, _ = (ROOT / "pyproject.toml").read_text("utf-8").split(KEY)
    return "\n".join([start + KEY, *(f'    "{pin}",' for pin in pins), "]\n"])


if __name__ == "__main__":
    (ROOT / "pyproject.toml").write_text(with_pins(), "utf-8", newline="\n")
