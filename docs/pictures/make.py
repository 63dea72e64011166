"""Remakes the pictures of the README and the tutorial from the tutorial's own reports.

It needs poppler-utils and Pillow. From the project's folder:

    folder=$(mktemp -d)
    WALLBOOK_TUTORIAL_FOLDER=$folder cargo test --release --test suite tutorial
    python3 docs/pictures/make.py "$folder"
"""

import io
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

DOCS = Path(__file__).resolve().parents[1]
DOTS_PER_INCH = 96
BORDER = 2


@dataclass
class View:
    """The first page of a report that has all the `words`, down to `bottom`."""

    report: str
    words: list[str]
    bottom: float = 1.0


PICTURES = {
    "pages.png": [
        View("rev-A/walls.pdf", ["Wall P3/L1", "Governing loads"]),
        View("rev-A/walls.pdf", ["Design flexural strength"]),
    ],
    "pictures/summary.png": [
        View("rev-A/walls.pdf", ["Schedule."], bottom=0.73),
        View("rev-A/walls.pdf", ["Plans of"], bottom=0.73),
    ],
    "pictures/comment.png": [
        View("review/walls.pdf", ["Comment by CD", "Clamping force"], bottom=0.45),
    ],
}


def output_of(*command: str | Path) -> bytes:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout


def page_number(report: Path, words: list[str]) -> int:
    pages = output_of("pdftotext", report, "-").decode().split("\f")
    for number, page in enumerate(pages, start=1):
        if all(word in page for word in words):
            return number
    sys.exit(f"no page of {report} has {words}")


def draw(folder: Path, view: View) -> Image.Image:
    report = folder / view.report
    number = str(page_number(report, view.words))
    options = ["-png", "-r", str(DOTS_PER_INCH), "-f", number, "-l", number]
    page = Image.open(io.BytesIO(output_of("pdftoppm", *options, report)))
    return page.crop((0, 0, page.width, round(view.bottom * page.height)))


def side_by_side(pages: list[Image.Image]) -> Image.Image:
    width = sum(page.width + BORDER for page in pages) + BORDER
    height = max(page.height for page in pages) + 2 * BORDER
    picture = Image.new("RGB", (width, height), "silver")
    left = BORDER
    for page in pages:
        picture.paste(page, (left, BORDER))
        left += page.width + BORDER
    return picture


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for name, views in PICTURES.items():
        picture = side_by_side([draw(Path(sys.argv[1]), view) for view in views])
        # A palette keeps the file small. This method keeps the colours of small marks.
        picture = picture.quantize(128, Image.Quantize.MAXCOVERAGE)
        picture.save(DOCS / name, optimize=True)


if __name__ == "__main__":
    main()
