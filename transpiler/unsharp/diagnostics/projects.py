"""What unsharp says about solutions and project files."""

from unsharp.diagnostics.report import Code

NOT_EVALUATED = Code(
    "US301",
    "warning",
    "{what} cannot be worked out without a build, and is passed over",
    "Write the plain value into the project file.",
)
FILE_MISSING = Code("US302", "warning", "{path} does not exist, and is passed over")
PROJECT_LEFT_OUT = Code("US303", "warning", "the project {path} is left out: {why}")
