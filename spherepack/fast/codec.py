"""Systematic encoding and syndrome decoding, with no generator matrix."""

import numpy as np
from numpy.typing import NDArray

from ..errors import DecodingError, InputError
from ..system.limits import MAX_CHECK_BITS, MAX_LISTED_WORDS
from .basis_change import BasisChange
from .bits import Bits
from .packed import RowMap, RowProducts, copy_columns
from .packing import list_ball
from .parity import KEY_BITS, Indices, ParityCheck
from .venn_diagram import Membership, ball_size

_NO_BALL, _MANY_BALLS = -1, -2


class Encoder:
    def __init__(self, parity: ParityCheck) -> None:
        self._parity = parity
        self._runs = _message_runs(parity)
        self._checks = RowProducts(parity.reduced[:, parity.free])
        self._each_row = RowMap(self._encode, len(parity.free), parity.n)

    def __call__(self, messages: Bits) -> Bits:
        return self._each_row(messages)

    def _encode(self, messages: Bits, words: Bits) -> None:
        checks = self._checks(messages)  # first, because it brings the messages into the cache
        for in_word, in_message in reversed(self._runs):
            copy_columns(words[:, in_word], messages[:, in_message])
        words.T[self._parity.pivots] = checks.T


class Decoder:
    def __init__(
        self, parity: ParityCheck, membership: Membership, radius: int, basis: BasisChange | None
    ) -> None:
        size = ball_size(membership, radius)
        if size > MAX_LISTED_WORDS:
            raise InputError(
                f"decoding lists a ball, and that of radius {radius} is past the limit of "
                f"{MAX_LISTED_WORDS:,} words"
            )
        self._parity, self._basis = parity, basis
        self._runs = _message_runs(parity)
        self._syndromes = RowProducts(parity.reduced)
        self._ball = list_ball(parity, membership, radius, size)
        self._keys, first, times = np.unique(self._ball.keys, return_index=True, return_counts=True)
        self._errors = np.where(times == 1, first, _MANY_BALLS).astype(np.int32)
        self._perfect = size == len(self._keys) == 2**parity.rank
        self._by_key: NDArray[np.int32] | None = None
        if parity.rank <= MAX_CHECK_BITS:
            self._by_key = np.full(2**parity.rank, _NO_BALL, np.int32)
            self._by_key[self._keys] = self._errors
        self._place_in_message = np.full(parity.n, -1, np.int32)
        self._place_in_message[parity.free] = np.arange(len(parity.free))
        self._each_row = RowMap(self._decode, parity.n, len(parity.free))
        self._each_failure = RowMap(self._failures, parity.n, 1)

    def __call__(self, words: Bits, leading: tuple[int, ...]) -> Bits:
        messages = self._each_row(words)
        if self._basis:
            messages = self._basis.from_systematic(messages)
        messages = messages.reshape(*leading, len(self._parity.free))
        if self._perfect:
            return messages
        errors = self._each_failure(words).view(np.int8).reshape(leading)
        if not (failed := np.asarray(errors < 0)).any():
            return messages
        first = f"; the first is at index {np.argwhere(failed)[0].tolist()}" if leading else ""
        raise DecodingError(
            f"cannot decode {failed.sum()} of {failed.size} words: {(errors == _NO_BALL).sum()} in "
            f"no ball and {(errors == _MANY_BALLS).sum()} in more than one{first}",
            failed,
            messages,
        )

    def _decode(self, words: Bits, messages: Bits) -> None:
        errors = self._find_errors(words)
        for in_word, in_message in reversed(self._runs):
            copy_columns(messages[:, in_message], words[:, in_word])
        for rows, positions in self._ones_of(errors):
            places = self._place_in_message.take(positions)
            messages.reshape(-1)[(rows * messages.shape[1] + places)[places >= 0]] ^= 1

    def _failures(self, words: Bits, reasons: Bits) -> None:
        reasons.view(np.int8)[:, 0] = np.minimum(self._find_errors(words), 0)

    def _find_errors(self, words: Bits) -> NDArray[np.int32]:
        """For each word, the word of the ball with the same syndrome, or why there is not one."""
        syndromes = self._syndromes(words)
        keys = self._parity.keys_of(syndromes)
        if self._by_key is not None:
            return self._by_key.take(keys)
        places = self._keys.searchsorted(keys).clip(max=len(self._keys) - 1)
        errors = np.where(self._keys[places] == keys, self._errors[places], np.int32(_NO_BALL))
        if self._parity.rank > KEY_BITS:  # keys are hashes here, so confirm each match
            for rows, positions in self._ones_of(errors):
                syndromes[rows] ^= self._parity.reduced[:, positions].T
            errors[(errors >= 0) & syndromes.any(axis=1)] = _NO_BALL
        return errors

    def _ones_of(self, errors: NDArray[np.int32]) -> list[tuple[Indices, Indices]]:
        """The ones of the errors as (rows, positions), in rounds that name each row once."""
        rounds: list[tuple[Indices, Indices]] = []
        rows = np.flatnonzero(errors > 0)
        errors = errors.take(rows)
        while rows.size:
            rounds.append((rows, self._ball.position.take(errors)))
            errors = self._ball.parent.take(errors)
            rows, errors = rows[errors > 0], errors[errors > 0]
        return rounds


def _message_runs(parity: ParityCheck) -> list[tuple[slice, slice]]:
    """The stretches between check bits, each as its place in a word and its place in a message."""
    starts, ends = [0, *(parity.pivots + 1).tolist()], [*parity.pivots.tolist(), parity.n]
    return [
        (slice(start, end), slice(start - checks, end - checks))
        for checks, (start, end) in enumerate(zip(starts, ends, strict=True))
        if start < end
    ]
