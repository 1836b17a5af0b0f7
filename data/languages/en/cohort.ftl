cohort-did-you-mean = Did you mean "{ $name }"?
cohort-slot-total = all subjects together

cohort-setting-goals = Order of goals
cohort-setting-seed = Number of the draw
cohort-setting-lists = Students' choices
cohort-setting-repeat = Earlier placements
cohort-setting-max-travel = Longest journey
cohort-setting-language = Language of letters
cohort-setting-title = Title of letters
cohort-setting-dates = Dates
cohort-setting-contact = Office contact
cohort-setting-message = Message in letters
cohort-setting-hours = Hours per supervision
cohort-setting-rate = Pay per hour

cohort-goal-placed = most students placed
cohort-goal-priority = priority students
cohort-goal-moves = fewest moves
cohort-goal-handovers = fewest changes of supervisor
cohort-goal-substitutions = fewest substitute subjects
cohort-goal-ranks = students' choices
cohort-goal-draw = the draw
cohort-goal-travel = short journeys
cohort-goal-load = even load on schools

cohort-party-student = student
cohort-party-school = school
cohort-party-teacher = teacher
