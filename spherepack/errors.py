"""The exceptions that spherepack raises on purpose."""

import numpy as np
from numpy.typing import NDArray


class InputError(ValueError):
    """An argument or a file cannot be used. The message names the cause.

    >>> from spherepack import construct
    >>> construct(2)
    Traceback (most recent call last):
    spherepack.errors.InputError: the length n must be at least 3, not 2
    """


class UndecidedError(RuntimeError):
    """A limit on time or size was reached, or the answer is not known.

    >>> from spherepack import LinearCode
    >>> code = LinearCode(np.random.default_rng(0).integers(2, size=(100, 200)))
    >>> code.min_distance(time_limit=0)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    spherepack.errors.UndecidedError: the minimum distance lies between 3 and ...
    """


class DecodingError(ValueError):
    """Some received words lie in no ball, or in more than one.

    `failed` marks those words. `messages` holds the decoded rest, with the failed rows masked.

    >>> from spherepack import LinearCode
    >>> try:
    ...     LinearCode.from_generator([[1, 1, 1, 1]]).decode([[1, 1, 1, 0], [1, 1, 0, 0]])
    ... except DecodingError as error:
    ...     print(error.failed.tolist(), error.messages.tolist())
    [False, True] [[1], [None]]
    """

    def __init__(self, reason: str, failed: NDArray[np.bool_], messages: NDArray[np.uint8]) -> None:
        super().__init__(reason, failed, messages)
        self.failed = failed
        self.messages = np.ma.masked_where(
            np.broadcast_to(failed[..., None], messages.shape), messages
        )

    def __str__(self) -> str:
        return str(self.args[0])
