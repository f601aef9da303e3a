"""Have Coq's kernel confirm statements: the paper's, and those that the solvers have decided."""

from .checking import WRITTEN_FOR, check, installed_version
from .programs import NoCoqError, is_installed

__all__ = ["WRITTEN_FOR", "NoCoqError", "check", "installed_version", "is_installed"]
