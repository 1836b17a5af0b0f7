### The Settings tab: the goals, the settings and their values.

## The tab and its commands

settings-change = Change the setting, or switch the goal on or off
    .hint = change
settings-goal-earlier = Make the goal more important
    .hint = earlier
settings-goal-later = Make the goal less important
    .hint = later
settings-choose-goal = Only goals can be moved. Choose a goal first.
settings-goal-is-off = This goal is off. Press { $key } to switch it on.
settings-goal-is-first = It cannot go higher: placing the most students always comes first.
settings-goal-is-last = It is already the last goal.
settings-form = Setting

## The table. A value has at most 24 columns.

settings-column-name = Goal or setting
settings-column-value = Now
settings-column-was = Was
settings-column-proof = Best?
# It names the language in the other language too, for someone who cannot read this one.
settings-screen-language = Screen language (Jazyk)
settings-off = off
settings-proven = proven
settings-unproven = unproven
settings-not-used = not used
settings-figure-students = { $count ->
    [one] { $count } student
   *[other] { $count } students
    }
settings-figure-subjects = { $count ->
    [one] { $count } subject
   *[other] { $count } subjects
    }
settings-figure-pairs = { $count ->
    [one] { $count } pair
   *[other] { $count } pairs
    }
settings-figure-points = { $count ->
    [one] { $count } penalty point
   *[other] { $count } penalty points
    }
settings-not-set = not set
settings-no-limit = no limit

## Fixed values. A value and its meaning share a line of 75 columns.

settings-lists-only-meaning = students go only to a school that they chose
settings-lists-wishes-meaning = all other schools count as their last choice
settings-repeat-school-meaning = nobody goes back to an earlier school
settings-repeat-type-meaning = nobody goes to the same type of school again
settings-repeat-nothing-meaning = earlier placements rule out no school
settings-rank-one-meaning = 1 is the first choice, and 0 is no choice
settings-rank-zero-meaning = 0 is the first choice
settings-rank-highest-meaning = the numbers are ratings or points

## The help

settings-mark-order = The order of the goals. A later goal only chooses among the plans that are
    best for all earlier goals.
settings-mark-off = The goal is switched off, so planning ignores it.
settings-mark-was = The figure in the accepted plan or, until there is one, in the first plan.
settings-mark-proven = No plan does better on this goal without doing worse on an earlier one.
settings-mark-unproven = A plan that does better on this goal may exist.
settings-mark-not-used = The draw did not decide this plan.

## The details

settings-goal = Goal: { $goal }
settings-draft-effect = What the draft changes
settings-gain-place = Gains a place
settings-lose-place = Loses a place
settings-undo-note = Changing a setting is an edit like any other. Press { $key } to undo it.

## What each goal does

settings-about-placed = As many students as possible get a place. This goal always comes first, so
    no other goal can reduce their number.
settings-about-priority =
    As many as possible of the students who have priority get a place. With tiers, tier 1 comes
    first, then tier 2, and so on.
settings-about-moves = As few students as possible change or lose the school that they have in the
    accepted plan. Until a plan is accepted, the draw comes before this goal.
settings-about-draw = Lots decide who is left out. Students are taken in the order drawn, and each
    gets a place unless that would take one from somebody drawn earlier. Later goals then decide
    only who goes where.
settings-about-substitutions = Students teach a substitute subject instead of their own as seldom as
    possible.
settings-about-together =
    As many students as possible go to the same school as those whom they asked to be with.
settings-about-ranks = Students get schools as high on their lists as possible. A first choice costs
    no penalty points, a second 1, a third 2, and so on. Unless the draw comes earlier, a student
    who chose schools can lose a place to one who chose none.
settings-about-travel = The students' journeys from home to school, added together, are as short as
    possible. Kilometres are measured in a straight line.
settings-about-load = Trainees are spread over the schools as evenly as possible. A school with 2
    trainees costs 2 × 2 penalty points, one with 3 costs 3 × 3, and so on.

## What each setting does. The palette and the search find a setting by its `.words`.

settings-about-screen-language = This is the language of the screen, and { $key } changes it on any
    tab. It lasts until you quit. The letters have a language setting of their own.
settings-about-goals = These goals follow the number of students placed, in this order.
settings-about-seed = Type any whole number. The same number always gives the same draw, so announce
    it before you look at the result.
    .words = seed
settings-about-lists = This decides whether a student can be sent to a school that they did not
    choose.
    .words = wishes
settings-about-best-rank =
    Where the students' choices are numbers, this says which number is the best. The lists are read
    again when you change it.
    .words = rank rating points stars score
settings-about-repeat = This decides which schools are ruled out by a student's earlier placements.
    .words = repeat previous
settings-about-max-travel = This limit, such as 30 km, is for students who have none of their own.
    It does not apply to a school that the student chose by name.
    .words = distance commute kilometres
settings-about-minimum =
    A school takes nobody, or at least this many trainees. 2 means tandems. This is for schools that
    have no minimum of their own. A pin lifts it.
    .words = tandem pairs fewest alone
settings-about-language = The letters are written in this language, whatever the language of the
    screen.
    .words = language czech german
settings-about-title = This is the heading of every letter.
    .words = title heading
settings-about-dates = These are the dates of the teaching practice. The letters give them as you
    type them.
    .words = date dates when calendar
settings-about-contact = Every letter is signed with this name and contact.
    .words = signature sender
settings-about-message = This text of your own is added to every letter.
    .words = message text
settings-about-hours = A teacher is paid for this many hours for supervising one student in one
    subject.
    .words = hours pay
settings-about-rate = A teacher is paid this much for one hour of supervision.
    .words = rate pay wage money

## The office's own rules

settings-add-rule = Add a rule on who may go to which schools
    .hint = new rule
    .words = restrict only never type zone car condition
settings-remove-rule = Remove the rule
    .words = delete
settings-rule = Rule
settings-new-rule = New rule
settings-new-rule-note = who may go to which schools
settings-about-rules =
    A rule limits students to some schools by the columns of your lists, such as to the student's
    own type of school. Only a pin overrides it.
settings-rule-applies = { $count ->
    [one] It applies to { $count } student.
   *[other] It applies to { $count } students.
    }
settings-choose-rule = Choose a rule first.
settings-end-exception = End the exception for { $student }
