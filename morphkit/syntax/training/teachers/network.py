"""A teacher's network: a BiLSTM with a biaffine choice of heads (Dozat and Manning, 2017). Needs torch."""

import random
from collections.abc import Sequence

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from morphkit.syntax.training.teachers.coding import NO_ANSWER, NO_FEATURE, Coded

_INPUT, _HIDDEN, _LINK, _NAME = 160, 128, 128, 80  # Widths.
_REACH = 16  # Longer links are all alike.
_BATCH = 500  # Tokens.
_WARM_UP = 50  # Batches.
_BARRED = -1e4
_FEATURE_DROPOUT, _VECTOR_DROPOUT = 0.15, 0.2


class Network(nn.Module):  # type: ignore[misc]
    def __init__(self, vectors: np.ndarray, features: int, parts_of_speech: int, relations: int) -> None:
        super().__init__()
        torch.manual_seed(0)
        torch.set_num_threads(1)  # The matrices are so small that more threads only wait for each other.
        torch.set_flush_denormal(True)
        self.vectors = 8 * functional.normalize(torch.tensor(vectors)).bfloat16()
        self.of_features = nn.EmbeddingBag(features, _INPUT, mode="sum", padding_idx=NO_FEATURE)
        nn.init.normal_(self.of_features.weight[NO_FEATURE + 1 :], std=0.1)
        self.of_vector = nn.Linear(vectors.shape[1], _INPUT)
        self.lower = nn.LSTM(_INPUT, _HIDDEN, bidirectional=True, batch_first=True)
        self.upper = nn.LSTM(2 * _HIDDEN, _HIDDEN, bidirectional=True, batch_first=True)
        self.roles = nn.Linear(2 * _HIDDEN, 2 * _LINK + 2 * _NAME)
        self.wanted_head, self.wanted_distance = nn.Linear(_LINK, _LINK), nn.Linear(_LINK, 2 * _REACH + 1)
        nn.init.zeros_(self.wanted_head.weight)
        self.relation = nn.Linear(3 * _NAME, relations)
        self.pos = nn.Linear(_INPUT + 2 * _HIDDEN, parts_of_speech)

    def fit(self, epochs: Sequence[Sequence[Coded]], rate: float) -> None:
        chance = random.Random(0)
        batches = []
        for sentences in epochs:
            own = _batches(sentences, [len(each.words) + 2 * chance.random() for each in sentences])
            batches += [[sentences[number] for number in batch] for batch in chance.sample(own, len(own))]
        optimiser = torch.optim.AdamW(self.parameters(), rate, betas=(0.9, 0.95), weight_decay=0.05, fused=True)
        self.train()
        for done, batch in enumerate(batches, 1):
            optimiser.param_groups[0]["lr"] = rate * min(done / _WARM_UP, 1, 1.5 * (1 - done / len(batches)) + 0.01)
            features, words, answers = _padded(batch)
            pairs = zip(self(features, words, answers[..., 1].clamp(min=0)), answers.unbind(-1), strict=True)
            losses = [functional.cross_entropy(scores.flatten(0, 1), right.flatten()) for scores, right in pairs]
            optimiser.zero_grad()
            torch.stack(losses).sum().backward()
            nn.utils.clip_grad_norm_(self.parameters(), 2, foreach=True)
            optimiser.step()

    def answer(self, sentences: Sequence[Coded]) -> tuple[np.ndarray, np.ndarray]:
        """Give the answers for all tokens in one array, and their probabilities in another. Heads may make no tree."""
        answers, odds = {}, {}
        self.eval()
        for batch in _batches(sentences, [len(each.words) for each in sentences]):
            features, words, _ = _padded([sentences[number] for number in batch])
            with torch.no_grad():
                best = [scores.softmax(-1).max(-1) for scores in self(features, words, None)]
            chosen = torch.stack([each.indices for each in best], -1).numpy()
            sureness = torch.stack([each.values for each in best], -1).numpy()
            for at, number in enumerate(batch):
                tokens = slice(1, len(sentences[number].words))
                answers[number], odds[number] = chosen[at, tokens], sureness[at, tokens]
        order = range(len(sentences))
        return np.concatenate([answers[at] for at in order]), np.concatenate([odds[at] for at in order])

    def forward(self, features: torch.Tensor, words: torch.Tensor, heads: torch.Tensor | None) -> list[torch.Tensor]:
        """Score each token's parts of speech, heads and relations. Those are to the given `heads`, or to the best."""
        count, length = words.shape
        with torch.autocast("cpu", torch.bfloat16):
            alone = self._embed(features, words)
            states = self.lower(self._thinned(alone, 0.25).bfloat16())[0]
            states = states + self.upper(self._thinned(states, 0.25))[0]
            roles = self._thinned(functional.leaky_relu(self.roles(self._thinned(states, 0.3)), 0.1), 0.2)
            as_head, as_dependent, above, below = roles.split([_LINK, _LINK, _NAME, _NAME], -1)
            places = torch.arange(length)
            distances = (places - places[:, None]).clamp(-_REACH, _REACH).expand(count, -1, -1) + _REACH
            links = (self.wanted_head(as_dependent) @ as_head.transpose(1, 2)).float()
            links = links + self.wanted_distance(as_dependent).float().gather(2, distances)
        links = links + _BARRED * (torch.eye(length) + (features[:, None, :, -1] == NO_FEATURE))
        heads = links.argmax(-1) if heads is None else heads
        above, below = above.float().gather(1, heads[..., None].expand_as(above)), below.float()
        pos = self.pos(self._thinned(torch.cat([alone, states.float()], -1), 0.2))
        return [pos, links, self.relation(torch.cat([above, below, above * below], -1))]

    def _embed(self, features: torch.Tensor, words: torch.Tensor) -> torch.Tensor:
        vectors = self.vectors[words]
        if self.training:
            features = features * (torch.rand(features.shape) > _FEATURE_DROPOUT)
            vectors = vectors * (torch.rand(*words.shape, 1) > _VECTOR_DROPOUT)
        known, meant = self.of_features(features.flatten(0, 1)).unflatten(0, words.shape), self.of_vector(vectors)
        return known + meant if self.training else known * (1 - _FEATURE_DROPOUT) + meant * (1 - _VECTOR_DROPOUT)

    def _thinned(self, states: torch.Tensor, share: float) -> torch.Tensor:
        """Dropout of the same units throughout a sentence."""
        if not self.training:
            return states
        return states * (torch.rand(len(states), 1, states.shape[2]) > share).to(states.dtype) / (1 - share)


def _batches(sentences: Sequence[Coded], lengths: Sequence[float]) -> list[list[int]]:
    """Put the numbers of sentences of like length together."""
    batches: list[list[int]] = [[]]
    for number in sorted(range(len(sentences)), key=lengths.__getitem__):
        if len(batches[-1]) * len(sentences[number].words) >= _BATCH:
            batches.append([])
        batches[-1].append(number)
    return batches


def _padded(batch: Sequence[Coded]) -> list[torch.Tensor]:
    fields = zip(zip(*batch, strict=True), (NO_FEATURE, 0, NO_ANSWER), strict=True)
    return [nn.utils.rnn.pad_sequence([*map(torch.from_numpy, arrays)], True, blank) for arrays, blank in fields]
