### The observation groups: how good their schedule is, their conflicts and their visits.
### None of these has a full stop.

## The parts of the headline, which should fit in one line together

group-count = { $count ->
    [one] { $count } group
   *[other] { $count } groups
    }
group-sets = { $count ->
    [one] { $count } set (one subject in one period)
   *[other] { $count } sets (one subject in one period)
    }
group-fewest = { $has_locked ->
    [yes] the fewest possible with the locked groups
   *[no] the fewest possible
    }
group-lower-bound = { $has_locked ->
    [yes] at least { $bound } needed with the locked groups
   *[no] at least { $bound } needed
    }
# Halving is the published method: half of the students with the same two subjects start with each.
group-by-halving = made by halving each subject pair
group-halving-gives = halving each subject pair gives { $count }

## Why a group is small

group-few-students = { $count ->
    [one] only { $count } student takes { $subject }
   *[other] only { $count } students take { $subject }
    }
group-indivisible =
    the { $count } students of { $subject } cannot be divided into groups of { $sizes }
group-beside-locked =
    it has { $size ->
        [one] { $size } student,
       *[other] { $size } students,
    } and a locked { $subject } group cannot change
group-cannot-grow =
    filling it with other { $subject } students would need more groups, or make another group small
group-below-least =
    it has { $size ->
        [one] { $size } student,
       *[other] { $size } students,
    } and a group should have at least { $least }

## Conflicts

group-clash = { $student } is in two groups in period { $period }: { $one } and { $other }
group-too-large = { $group } is too large: it has { $size } students, and the limit is { $most }
# $why is one of the phrases in the section above.
group-too-small = { $group } is small: { $why }
group-misplaced = { $student } is not in the right group for { $subject }

## Visits

group-no-school = no school teaches { $subject }
group-missing-types = { $count ->
    [one] no school of this type teaches { $subject }: { $types }
   *[other] no school of these types teaches { $subject }: { $types }
    }
# It stands in the list of types for the schools that have none.
group-no-type = (no type)
