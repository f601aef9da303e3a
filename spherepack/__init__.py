"""Perfect codes under the generalized Hamming distance. Indices are 0-based."""

from .codes.construction import construct, subspace_code
from .codes.counting import ball_size, packing_shape, sphere_size, sphere_terms
from .codes.cover import Cover, Shape
from .codes.linear_code import LinearCode
from .codes.verification import verify
from .codes.word_code import WordCode
from .errors import DecodingError, InputError, UndecidedError
from .formats import read_code

__version__ = "1.2.0"

__all__ = [
    "Cover",
    "DecodingError",
    "InputError",
    "LinearCode",
    "Shape",
    "UndecidedError",
    "WordCode",
    "ball_size",
    "construct",
    "packing_shape",
    "read_code",
    "sphere_size",
    "sphere_terms",
    "subspace_code",
    "verify",
]
