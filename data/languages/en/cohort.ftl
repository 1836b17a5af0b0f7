### Names for the parts of a cohort, and what is wrong with a value that the user has typed.

cohort-did-you-mean = Did you mean "{ $name }"?
cohort-slot-total = all subjects together

## Settings

# A label has at most 24 columns. The settings table accepts it as a name, so a new label must also
# be added to `Setting::label_names`.
cohort-setting-goals = Order of goals
cohort-setting-seed = Number of the draw
cohort-setting-lists = Students' choices
cohort-setting-best-rank = Best choice is
cohort-setting-repeat = Earlier placements
cohort-setting-max-travel = Longest journey
cohort-setting-minimum = Minimum per school
cohort-setting-language = Language of letters
cohort-setting-title = Title of letters
cohort-setting-dates = Dates
cohort-setting-contact = Office contact
cohort-setting-message = Message in letters
cohort-setting-hours = Hours per supervision
cohort-setting-rate = Pay per hour

## Goals

# In lower case. A new label must also be added to `Goal::label_names`.
cohort-goal-placed = most students placed
cohort-goal-priority = priority students
cohort-goal-moves = fewest moves
cohort-goal-handovers = fewest changes of supervisor
cohort-goal-substitutions = fewest substitute subjects
cohort-goal-together = friends together
cohort-goal-ranks = students' choices
cohort-goal-draw = the draw
cohort-goal-travel = short journeys
cohort-goal-load = even load on schools

## Students, schools and teachers

cohort-party-student = student
cohort-party-school = school
cohort-party-teacher = teacher
cohort-parties-students = students
cohort-parties-schools = schools
cohort-parties-teachers = teachers

## Contact details

cohort-detail-not-plain = { $detail ->
    [phone] "{ $value }" is not a plain phone number. Leave out any remark.
    [email] "{ $value }" is not a plain e-mail address. Leave out any remark.
   *[address] "{ $value }" is not a plain postal address. Leave out any remark.
    }

## Numbers and subjects

cohort-number-ambiguous = "{ $value }" could mean thousands or decimals. Write it without the
    separator.
cohort-number-negative = "{ $value }" is negative. Write 0 or more.
cohort-number-not-whole = "{ $value }" is not a whole number. Write 0, 1, 2 and so on.
cohort-number-unreadable = "{ $value }" is not a number. Write 0, 1, 2 and so on, or leave it empty.
cohort-unknown-subject = "{ $value }" is not a subject of this cohort.
cohort-too-large = The cohort is too large: it has { $found } combinations of a student, a school
    and subjects, and the limit is { $limit }.
cohort-too-many-tiers =
    Priority has { $tiers } tiers, which is too many for lists of this size. For an order of all
    students, use the column and the goal "draw".

## Travel

cohort-minutes = { $travel } min
cohort-kilometres = { $travel } km
# Travel is counted like this when the lists give neither minutes nor coordinates.
cohort-journeys-out-of-town = { $travel ->
    [one] { $travel } journey out of town
   *[other] { $travel } journeys out of town
    }
cohort-limit-unreadable = "{ $value }" is not a number of minutes or kilometres. Write a number such
    as 30.
cohort-limit-in-kilometres = "{ $value }" is in kilometres, but these lists give journeys in
    minutes.
cohort-limit-in-minutes = "{ $value }" is in minutes, but these lists give journeys in kilometres.
# These name the tables as input.ftl does.
cohort-gap-coordinates = There are no coordinates for { $town }. Add the town to the table
    "locations".
cohort-gap-town = School { $school } has no town. Add its town to the lists.
cohort-gap-minutes = { $has_more ->
    [yes] There are no minutes from { $home } to { $towns } and other towns. Add them to the table
        "travel".
   *[no] There are no minutes from { $home } to { $towns }. Add them to the table "travel".
    }

## Values of settings

# The settings accept these words, so a new wording must also be added in `cohort/settings.rs`.
cohort-lists-only = chosen schools only
cohort-lists-wishes = any other school too
cohort-repeat-school = not the same school
cohort-repeat-type = not the same type
cohort-repeat-nothing = no restriction
cohort-best-rank-highest = highest
cohort-no-goals = none

## Faults in settings

# The names in $known are those that the user can type, and are not translated.
cohort-unknown-setting = There is no setting called "{ $value }". The settings are { $known }.
cohort-unknown-goal = There is no goal called "{ $value }". The goals are { $known }.
cohort-repeated-goal = The goal "{ $value }" is named twice. Name each goal once.
cohort-goals-beside-none = "{ $value }" has both goals and the word "{ $none }". Write one or the
    other.
cohort-bad-lists = "{ $value }" does not say where students may be placed. Write "only" for their
    chosen schools only, or "wishes" for any other school too.
cohort-bad-repeat = "{ $value }" does not say what an earlier placement rules out. Write "school"
    for the same school, "type" for the same type of school, or "nothing".
cohort-bad-best-rank =
    "{ $value }" does not say which number is the best choice. Write 1, 0 or highest.
cohort-bad-language = Letters cannot be written in "{ $value }". Write { $known }.
cohort-bad-hours = "{ $value }" is not a number of hours. Write a number such as 12 or 1.5.
cohort-bad-rate = "{ $value }" is not the pay for an hour. Write an amount such as 7.50.
