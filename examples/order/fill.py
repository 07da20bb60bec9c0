"""Write an order of employment for each row of a spreadsheet: python fill.py staff.csv FOLDER [TEMPLATE.docx]

It needs docxtpl. Without a template of your own, one is made from the paragraphs of order.txt.
"""

import csv
import io
import sys
from pathlib import Path

import docx
import jinja2
from docxtpl import DocxTemplate

import morphkit


def sample_template() -> bytes:
    title, *paragraphs = Path(__file__).with_name("order.txt").read_text("utf-8").splitlines()
    document, content = docx.Document(), io.BytesIO()
    document.add_heading(title)
    for paragraph in paragraphs:
        document.add_paragraph(paragraph)
    document.save(content)
    return content.getvalue()


def fill(sheet: Path, folder: Path, template_path: Path | None = None) -> None:
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined)
    environment.filters.update(morphkit.jinja.filters(morphkit.load("ru")))
    template = template_path.read_bytes() if template_path else sample_template()
    folder.mkdir(parents=True, exist_ok=True)
    with sheet.open(encoding="utf-8-sig", newline="") as file:
        for number, row in enumerate(csv.DictReader(file), 1):
            order = DocxTemplate(io.BytesIO(template))
            order.render({"number": number, **row}, environment, autoescape=True)
            order.save(folder / f"order-{number}.docx")


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    fill(*map(Path, sys.argv[1:]))
