### The Phone tab, and the refusals that are also noted on the Unplaced tab.

## Refusals

phone-said-no = Note that the school said no, or take that back
    .hint = they said no
    .words = refuse refusal decline reject
phone-refusal-title = What did the school say? You will not be told to ask again
phone-refused-anything = { $school } has no more places of any kind.
phone-refused-total = { $school } will not take more trainees in total.
phone-refused-subject = { $school } has no more { $subject } places.
# The refusal follows.
phone-refusal-noted = The refusal is noted.
