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
plan-working-on-together = pairing friends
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

## Conflicts. They have no full stop, and $students is a list of names.

plan-overfull-subject =
    { $school } has { $places ->
        [one] { $places } place
       *[other] { $places } places
    } in { $subject }, but { $count ->
        [one] { $count } student is
       *[other] { $count } students are
    } { $is_pinned ->
        [yes] pinned there: { $students }
       *[no] placed there: { $students }
    }
plan-overfull-total =
    { $school } has { $places ->
        [one] { $places } place
       *[other] { $places } places
    } in total, but { $count ->
        [one] { $count } student is
       *[other] { $count } students are
    } { $is_pinned ->
        [yes] pinned there: { $students }
       *[no] placed there: { $students }
    }
plan-overfull-closed =
    { $school } is closed, but { $count ->
        [one] { $count } student is
       *[other] { $count } students are
    } { $is_pinned ->
        [yes] pinned there: { $students }
       *[no] placed there: { $students }
    }
plan-overfull-shared =
    { $school } needs its { $subject } teachers for another subject too, so it has too few places
    for the { $count ->
        [one] student
       *[other] { $count } students
    } { $is_pinned ->
        [yes] pinned there: { $students }
       *[no] placed there: { $students }
    }
plan-below-minimum = { $school } has a minimum of { $minimum } trainees, but only { $count ->
    [one] { $count } is placed there: { $students }
   *[other] { $count } are placed there: { $students }
    }
plan-not-accepted = { $student } is placed at { $school }, but does not accept that school
plan-not-allowed = { $student } may not go to { $school } ({ $why })
plan-away-from-pin = { $student } is pinned to { $school }, but is not placed there
plan-may-not-teach = { $student } studies { $studied }, and may not teach { $taught }
plan-withdrawn = { $student } has withdrawn, but still holds a place
plan-supervisor-unknown =
    { $teacher } is to supervise { $students } at { $school }, but is not a teacher there
plan-supervisor-absent = { $teacher } is to supervise { $students } at { $school }, but is absent
plan-supervisor-full =
    { $teacher } is to supervise { $students } at { $school }, but has too few places in that
    subject

## Warnings about pins and minimums

plan-pin-not-listed =
    { $student } is pinned to { $school }, which is not among their choices. The pin applies anyway.
plan-pin-not-allowed =
    { $student } is pinned to { $school }, and could not go there otherwise ({ $why }). The pin
    applies anyway.
plan-unreachable-minimums = { $count ->
    [one] This school has too few places to reach its minimum: { $schools }. Lower the minimum or add places.
   *[other] These { $count } schools have too few places to reach their minimums: { $schools }. Lower the minimums or add places.
    }
plan-unreachable-minimum = { $school } (minimum { $minimum }, room for at most { $most })
plan-minimum-lifted = { $school } gets only { $count } of its minimum of { $minimum } trainees, because { $is_pinned ->
    [yes] { $student } is pinned there.
   *[no] { $student } keeps their place there.
    } Check that the school agrees.

## The steps of a search: a target, and then what became of it. They may use solver terms.

plan-target-placed = Target for students placed: { $target }.
plan-target-priority = Target for priority students placed: { $target }.
plan-target-tier = Target for students of tier { $tier } placed: { $target }.
plan-target-moves = Target for moves: { $target }.
plan-target-handovers = Target for changes of supervisor: { $target }.
plan-target-substitutions = Target for substitute subjects: { $target }.
plan-target-together = Target for pairs of friends at the same school: { $target }.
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

## The result on each goal

plan-priority = { $placed ->
    [one] { $placed } priority student is placed, out of { $all }.
   *[other] { $placed } priority students are placed, out of { $all }.
    }
plan-priority-all = Every priority student is placed ({ $all } in all).
plan-tiers = Priority students placed: { $tiers }.
plan-tier = { $placed } of { $all } in tier { $tier }
plan-moves =
    Compared with the { $is_first_draft ->
        [yes] first draft,
       *[no] earlier plan,
    } { $count ->
        [0] nobody changes school or loses their place.
        [one] { $count } student changes school or loses their place.
       *[other] { $count } students change school or lose their place.
    }
plan-substitutions = { $count ->
    [one] A substitute subject is used once.
   *[other] Substitute subjects are used { $count } times.
    }
plan-together = Pairs of friends at the same school: { $count } of { $all }.
plan-friends-unused = The column "with" is not used, because "together" is not among the goals.
plan-tiers-like-points =
    The numbers in the column "priority" are read as tiers, so { $first } comes first and { $last }
    last. If they are points, where more is better, replace them with positions.
plan-choices =
    { $first ->
        [one] { $first } student got their first choice,
       *[other] { $first } students got their first choice,
    } { $second } their second and { $later } a later one.
plan-choices-unnamed = { $count ->
    [one] { $count } is at a school that they did not name.
   *[other] { $count } are at schools that they did not name.
    }
# $total and $cost are distances or times with their unit, such as "12 km".
plan-travel = { $is_straight ->
    [yes] Total travel: { $total }, measured in straight lines.
   *[no] Total travel: { $total }.
    }
plan-travel-unknown = { $count ->
    [one] This includes { $count } journey of unknown length, counted as { $cost }.
   *[other] This includes { $count } journeys of unknown length, each counted as { $cost }.
    }
plan-load =
    No school has more than { $most ->
        [one] { $most } trainee.
       *[other] { $most } trainees.
    }

## The draw. $seed is the setting from which the same draw can be made again.

plan-draw = Where students compete for a place, a draw decides (number of the draw: { $seed }).
plan-draw-by-office =
    Where students compete for a place, the office's own order decides, and a draw settles any ties
    (number of the draw: { $seed }).
plan-draw-after-earlier-plan = Keeping to the earlier plan came before the draw.
plan-draw-then-amended = The plan has been changed by hand since.
plan-draw-then-kept = The lists have changed since, and the plan was kept.
plan-draw-column-unused = The column "draw" is not used, because the draw is not among the goals.
plan-draw-unused = The draw is not used, because this plan was made without one.

## What is proven about a result. A proof holds only among plans as good on the goals before.

plan-proven-most = The more important goals allow no more.
plan-proven-tiers = The more important goals and the earlier tiers allow no more.
plan-proven-fewest = The more important goals allow no fewer.
plan-proven-least = The more important goals allow no less.
plan-proven-choices = The more important goals allow no better choices overall.
plan-proven-load = The more important goals do not allow a more even spread.
plan-proven-draw = It is proven that the order was followed.
plan-unproven = This is not proven to be the best result.
plan-unproven-at-most =
    This is not proven to be the best result, but the more important goals allow no more than
    { $bound }.
plan-unproven-at-least =
    This is not proven to be the best result, but the more important goals allow no less than
    { $bound }.
plan-unproven-draw = It is not proven that the order was followed.
plan-unsettled-turns =
    For { $count ->
        [one] { $count } student,
       *[other] { $count } students,
    } the search could not settle whether there was a place in their turn.

## How a better plan improves on the present one

plan-gain-placed = The number placed rises from { $before } to { $after }.
plan-gain-priority = The number of priority students placed rises from { $before } to { $after }.
plan-gain-tiers = A student of an earlier tier of priority gets a place.
plan-gain-moves = The number of moves falls from { $before } to { $after }.
plan-gain-handovers = Changes of supervisor fall from { $before } to { $after }.
plan-gain-substitutions = Substitute subjects fall from { $before } to { $after }.
plan-gain-together = Pairs of friends at the same school rise from { $before } to { $after }.
plan-gain-ranks = Students get higher choices overall.
plan-gain-draw = A student who is earlier in the draw gets a place.
# $after has a unit, such as "12 km".
plan-gain-travel = Total travel is { $after } instead of { $before }.
plan-gain-load = The trainees are spread more evenly.
