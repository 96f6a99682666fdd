from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from enum import IntEnum

from unsharp_support import OpenEnum, checked_slice, int32, parse_int32


class Suit(OpenEnum):
    CLUBS = 0
    DIAMONDS = 1
    HEARTS = 2
    SPADES = 3

    def __str__(self) -> str:
        return self.name.title()


class HandRank(IntEnum):
    HIGH_CARD = 0
    PAIR = 1
    TWO_PAIR = 2
    THREE_OF_A_KIND = 3
    STRAIGHT = 4
    FLUSH = 5
    FULL_HOUSE = 6
    FOUR_OF_A_KIND = 7
    STRAIGHT_FLUSH = 8

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


@dataclass(frozen=True)
class Card:
    value: int
    suit: Suit

    @staticmethod
    def parse(text: str) -> Card:
        match text[checked_slice(text, 0, len(text) - 1)]:
            case "A":
                value = 14
            case "K":
                value = 13
            case "Q":
                value = 12
            case "J":
                value = 11
            case digits:
                value = parse_int32(digits)
        return Card(value, Suit("CDHS".find(text[-1])))

    def __str__(self) -> str:
        return f"Card {{ Value = {self.value}, Suit = {self.suit} }}"


class Hand:
    def __init__(self, text: str) -> None:
        self._text = text
        self._cards = sorted(
            (Card.parse(item) for item in text.split(" ")), key=lambda card: card.value
        )

    @property
    def highest(self) -> Card:
        return self._cards[-1]

    @property
    def _is_flush(self) -> bool:
        return all(card.suit == self._cards[0].suit for card in self._cards)

    @property
    def _is_straight(self) -> bool:
        return all(
            int32(b.value - a.value) == 1
            for a, b in zip(self._cards, self._cards[1:], strict=False)
        )

    @property
    def rank(self) -> HandRank:
        match sorted(
            Counter(card.value for card in self._cards).values(), reverse=True
        ):
            case [4, _]:
                return HandRank.FOUR_OF_A_KIND
            case [3, 2]:
                return HandRank.FULL_HOUSE
            case [3, *_]:
                return HandRank.THREE_OF_A_KIND
            case [2, 2, _]:
                return HandRank.TWO_PAIR
            case [2, *_]:
                return HandRank.PAIR
            case _ if self._is_straight and self._is_flush:
                return HandRank.STRAIGHT_FLUSH
            case _ if self._is_flush:
                return HandRank.FLUSH
            case _ if self._is_straight:
                return HandRank.STRAIGHT
            case _:
                return HandRank.HIGH_CARD

    def __str__(self) -> str:
        return self._text


def main() -> None:
    hands = [
        Hand("2H 9D KS 9C 4H"),
        Hand("10S JS QS KS AS"),
        Hand("3C 3D 7H 7S 7D"),
        Hand("5D 6C 7S 8H 9H"),
        Hand("2D 8D JD 4D QD"),
        Hand("AH AD 6C 6S 2C"),
        Hand("4S 4C AC 8S 3H"),
        Hand("KH 10C 7C 5S 2S"),
    ]

    for place, hand in enumerate(
        sorted(hands, key=lambda h: (h.rank, h.highest.value), reverse=True), start=1
    ):
        print(f"{place}. {hand!s:<16}{hand.rank!s:<14}{hand.highest}")


if __name__ == "__main__":
    main()
