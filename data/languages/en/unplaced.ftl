### The Unplaced tab.

## Commands

unplaced-try-remedy = Try the chosen remedy (the left and right arrows choose one)
    .hint = try remedy
    .words = fix solve help apply

unplaced-said-no = Note that the school in the chosen remedy said no
    .hint = they said no
    .words = refuse refusal decline reject
unplaced-remedies-pending = The remedies for this student are not ready yet.
unplaced-no-remedy = There is no remedy to try.
unplaced-choose-request = First choose a remedy that asks something of a school.

## The list

unplaced-everyone-placed = Everyone is placed. Press { $key } to see where.
unplaced-no-students = There are no students to place. Press { $key } for the Students tab, where
    you can add them.
# The kinds of reason, in about 11 columns, each with its explanation for the help.
unplaced-why-shortage = shortage
unplaced-mark-shortage = More students need a subject than their schools have places for.
unplaced-why-combination = combination
unplaced-mark-combination = Each subject has room somewhere, but no school has room for both.
unplaced-why-no-school = no school
unplaced-mark-no-school = None of the student's schools could take them, even with no other
    trainees.
unplaced-why-pins = pins
unplaced-why-minimum = minimum
unplaced-mark-pins = There would be room if some other students were not pinned.
unplaced-mark-minimum = The only schools with room do not reach their minimums.

## What decided against the student, in about 10 columns

unplaced-column-decider = Decided by
unplaced-mark-decider = "places" means that no plan that places the most students has room for this
    one. Otherwise it names the goal or the draw that favoured somebody else, or "chance" if the
    plans were equally good.
unplaced-decider-placed = places
unplaced-decider-priority = priority
unplaced-decider-moves = moves
unplaced-decider-handovers = teachers
unplaced-decider-substitutions = substitute
unplaced-decider-together = friends
unplaced-decider-ranks = choices
unplaced-decider-draw = draw
unplaced-decider-travel = travel
unplaced-decider-load = load
unplaced-decider-lottery = chance
