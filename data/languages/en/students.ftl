### The Students tab, and what several tabs share: lists, a student's details, forms and the map.

## Any list

students-filter = Filter the rows
    .hint = filter
    .words = show only hide select
students-sort = Sort the rows
    .hint = sort
    .words = order alphabetical arrange
students-filter-title = Which rows do you want to see?
students-sort-title = In which order?
# This and the next are parts of a list's title, with commas between them.
students-view-search = search "{ $search }"
students-view-clear = { $key } clears
students-list-position = { $row } of { $count }
students-list-no-match = Nothing matches. Press { $key } to see all rows.
students-details-more = { $key }: more
students-mark-conflict = Part of a conflict. The top line says how many conflicts there are.
students-mark-just-changed = Changed by your last edit.
students-mark-differs = Differs from the accepted plan.

## The map

students-map-title = Map, { $kilometres } km across
students-map-no-coordinates = No map: the locations are not known
students-map-symbols = On the map, in this order: the student's home, their school, their choices,
    other schools open to them, schools that lack their subjects, all other schools, and other
    students' homes. A ring shows how far they can travel.
# The five words of the legend share one line, so keep them short.
students-map-home = home
students-map-school = school
students-map-choice = choice
students-map-open = open
students-map-lacking = lacks a subject
