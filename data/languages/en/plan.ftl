### A plan as a whole: its headline, its results on the goals, its conflicts and its search.

## The headline. The verdicts have at most 24 columns.

plan-headline = Placed { $placed }/{ $students }, { $verdict }
plan-best-possible = best possible
plan-best-without-moves = best with nobody moved
plan-upper-bound = at most { $bound } can fit

## What a running search is working on, in at most 24 columns

plan-working-on-priority = weighing priority
plan-working-on-moves = reducing moves
plan-working-on-substitutions = reducing substitutes
plan-working-on-ranks = improving choices
plan-working-on-draw = going through the draw
plan-working-on-travel = shortening journeys
plan-working-on-load = evening out the load

## The effect of a change. These start the status line, so they are short.

plan-effect-placed = { $count ->
    [one] { $count } student gains a place.
   *[other] { $count } students gain a place.
    }
plan-effect-unplaced = { $count ->
    [one] { $count } student loses their place.
   *[other] { $count } students lose their place.
    }
plan-effect-moved = { $count ->
    [one] { $count } student changes school.
   *[other] { $count } students change school.
    }
plan-effect-handed-over = { $count ->
    [one] { $count } student changes supervisor.
   *[other] { $count } students change supervisor.
    }
plan-effect-none = Nobody is affected.

## The next term

# It ends in a command to be copied, so it has no full stop.
plan-next-term =
    The lists for the next term are written, with { $count ->
        [one] { $count } placement
       *[other] { $count } placements
    } from this term recorded as earlier practice. Open them with: praktika { $folder }
plan-next-term-edits =
    The new lists include this term's { $count ->
        [one] { $count } edit,
       *[other] { $count } edits,
    } so any absences carry over too.
plan-next-term-draw =
    The column "draw" is unchanged. Give it new numbers, or the same students will come last again.

## The steps of a search: a target, and then what became of it. They may use solver terms.

plan-target-placed = Target for students placed: { $target }.
plan-target-priority = Target for priority students placed: { $target }.
plan-target-moves = Target for moves: { $target }.
plan-target-handovers = Target for changes of supervisor: { $target }.
plan-target-substitutions = Target for substitute subjects: { $target }.
plan-target-ranks = Target for steps down the students' lists: { $target }.
plan-target-draw = Target: a place for number { $target } in the draw.
plan-target-travel = Target for total travel: { $target }.
plan-target-load = Target for the sum of squared loads: { $target }.
plan-target-groups = Target for groups: { $target }.
plan-target-shortfall = Target for students missing from small groups: { $target }.
plan-target-sets = Target for sets: { $target }.
plan-reached-by-sat = The SAT solver reached it.
plan-reached-by-search = Another search method reached it.
plan-ruled-out-by-sat = The SAT solver ruled it out, and its proof was checked.
plan-ruled-out-by-bound = A computed bound rules it out.

## How the number placed was found, and why it is the most. One of each should fit in a line.

plan-count-by-sat =
    The SAT solver placed { $count ->
        [one] { $count } student.
       *[other] { $count } students.
    }
plan-count-by-search =
    A direct search placed { $count ->
        [one] { $count } student.
       *[other] { $count } students.
    }
plan-count-in-plan =
    This plan places { $count ->
        [one] { $count } student.
       *[other] { $count } students.
    }
plan-limit-by-sat = The SAT solver proved that { $count } cannot fit.
plan-limit-by-places = There are not enough places for { $count }.
