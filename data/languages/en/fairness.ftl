### Why one student was left out rather than another. These are read aloud to students.

## Whether another plan has room

fairness-unknown =
    It was not worked out whether another plan that places as many students has room for { $name }.
fairness-no-room = None of the plans that place as many students as possible has room for { $name }.
fairness-has-room = Another plan that places as many students has room for { $name }.

## What decided against that plan. Each of these follows the sentence above.

fairness-goal-unknown = It was not worked out which goal decided against it.
fairness-tie = It is just as good on every goal, so chance decided between them.
# $earlier names the goals that count for more, if there are any. The claim is proven only for plans
# that are as good on those. $drawback selects the goal that decided, and $goal is its name.
fairness-lost-to-goal =
    But every such { $has_earlier ->
        [yes] plan that is as good on the more important goals ({ $earlier })
       *[no] plan
    } { $drawback ->
        [priority] places fewer priority students.
        [tiers] places fewer students of the first tier in which it differs.
        [moves] moves more students from the earlier plan.
        [moves-from-draft] moves more students from the first draft.
        [handovers] gives more students a new supervisor.
        [substitutions] needs more substitute subjects.
        [together] has fewer pairs of friends at the same school.
        [ranks] gives the students lower choices overall.
        [travel] means more travel in all.
        [load] spreads the trainees less evenly over the schools.
       *[placed] places fewer students.
    } So the goal "{ $goal }" decided.
fairness-lost-draw =
    But every such plan takes a place from a student with a lower number in the draw.
fairness-lost-draw-or-priority =
    But every such plan takes a place from a student with priority or a lower number in the draw.
fairness-lost-draw-or-goals =
    But every such plan takes a place from a student with a lower number in the draw, or does worse
    on a more important goal ({ $earlier }).
# This follows one of the three sentences above.
fairness-turn = { $name } is number { $turn } of { $all }.
fairness-might-be-chosen = A new search might choose it.

## Why the plan stands although a new search might prefer another

fairness-search-ended = The search ended before it had settled this student's case.
fairness-changed-by-hand = The present plan was changed by hand.
fairness-kept =
    The present plan was accepted before the lists changed, and its students keep their places.
fairness-unrecorded = There is no record of how the present plan was chosen.

## Hints about the settings. They have no full stop.

fairness-room-for-the-one = Another plan that places as many has room for the one unplaced student
fairness-room-for-some =
    Other plans that place as many have room for { $is_exact ->
        [yes] { $count }
       *[no] at least { $count }
    } of the { $all } unplaced students
fairness-gain-from-wishes =
    { $is_exact ->
        [yes] { $count }
       *[no] At least { $count }
    } more would fit if students could go to schools that they did not choose
