"""A kind's template as a notebook, and papermill running it."""

import ast
import logging
import re
from typing import Any

import nbformat
import papermill
from nbformat import NotebookNode, v4
from papermill.engines import Engine, papermill_engines

from shearbook.kinds import Kind

ENGINE = "shearbook"


def template(kind: Kind) -> NotebookNode:
    """The template's cells, behind a parameters cell that is made from the kind's schema."""
    head, *cells = re.split(r"(?m)^# %%\n", kind.template.read_text(encoding="utf-8"))
    # Every default is None, so that a forgotten parameter is an error and never an example's value.
    parameters = [
        f"{key} = None  # {field.meaning.en}: {field.expects}" for key, field in kind.schema.fields.items()
    ]
    about = (
        f"{ast.get_docstring(ast.parse(head))}\n\nRun it with `papermill THIS.ipynb OUT.ipynb -f PARAMETERS.yml`, "
        "or fill in the next cell. With no parameters it shows an example."
    )
    notebook = v4.new_notebook(
        metadata={
            "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"},
            "language_info": {"name": "python"},
        }
    )
    notebook.cells = [
        v4.new_markdown_cell(about),
        v4.new_code_cell("\n".join(parameters), metadata={"tags": ["parameters"]}),
        *(v4.new_code_cell(cell.strip()) for cell in cells),
    ]
    return _numbered(notebook)


class InProcessEngine(Engine):
    """Runs the cells in a fresh namespace of this process. Starting a kernel would take longer than the note."""

    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, **_: Any) -> None:
        namespace: dict[str, Any] = {"__name__": "__note__"}
        code_cells = [(index, cell) for index, cell in enumerate(nb_man.nb.cells) if cell.cell_type == "code"]
        for count, (index, cell) in enumerate(code_cells, 1):
            nb_man.cell_start(cell, index)
            cell.execution_count = count
            if (shown := _run_cell(cell.source, f"<cell {count}>", namespace)) is not None:
                data = shown._repr_mimebundle_()
                output = {
                    "output_type": "execute_result",
                    "data": data,
                    "metadata": {},
                    "execution_count": count,
                }
                cell.outputs = [nbformat.from_dict(output)]
            nb_man.cell_complete(cell, index)


def _run_cell(source: str, name: str, namespace: dict[str, Any]) -> Any:
    module = ast.parse(source)
    last = module.body.pop() if isinstance(module.body[-1], ast.Expr) else None
    exec(compile(module, name, "exec"), namespace)
    return (
        eval(compile(ast.Expression(last.value), name, "eval"), namespace)
        if isinstance(last, ast.Expr)
        else None
    )


papermill_engines.register(ENGINE, InProcessEngine)
# Its only warning here is that it could not tidy the injected cell, for want of black.
logging.getLogger("papermill").setLevel(logging.ERROR)


def execute(kind: Kind, parameters: dict[str, Any]) -> NotebookNode:
    """Run the note on parameters that were validated: papermill injects their names as code."""
    notebook = papermill.execute_notebook(
        template(kind), None, parameters, engine_name=ENGINE, progress_bar=False
    )
    # Without clock times, the same run gives the same file.
    notebook.metadata.papermill = {"parameters": parameters, "version": papermill.__version__}
    for cell in notebook.cells:
        del cell.metadata["papermill"]
    return _numbered(notebook)


def _numbered(notebook: NotebookNode) -> NotebookNode:
    for index, cell in enumerate(notebook.cells):
        cell.id = f"cell-{index}"
    return notebook
