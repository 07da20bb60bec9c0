"""The released place of these names. Plugins now find them in `morphkit.plugin`."""

from morphkit.model.spelling import SECONDARY_STRESS, STRESS, copy_case, fold_lookalikes, tidy, unstressed

__all__ = ["SECONDARY_STRESS", "STRESS", "copy_case", "fold_lookalikes", "tidy", "unstressed"]
