### Faults and warnings about what the lists hold, and the names of their tables and columns.

## The tables. The importer must recognise each of these as the name of a file or a sheet.

input-table-students = Students
input-table-schools = Schools
input-table-substitutions = Substitutions
input-table-teachers = Teachers
input-table-choices = Choices
input-table-aliases = Aliases
input-table-settings = Settings
input-table-locations = Locations
input-table-travel = Travel
input-table-plan = Plan

## Where a fault or a warning is. These stand before the message, separated by commas.

# This stands in place of a file when no single file is at fault.
input-whole-lists = the lists
input-line = line { $line }
input-column = column { $column }

## Sentences that follow a fault or a warning

input-likewise = { $count ->
    [one] The same applies to line { $lines }.
   *[other] The same applies to lines { $lines }.
    }
# The count is at least 9.
input-likewise-many = The same applies to { $count } more rows, starting with lines { $lines }.
input-more-problems = { $count ->
    [one] One more problem is not shown. Correct those above first.
   *[other] { $count } more problems are not shown. Correct those above first.
    }
input-row-skipped = The row is skipped.

## Journeys

input-journey-under-limit = A limit on travel cannot be checked without this journey.
input-journey-counts-as-longest = Until this is put right, the journey counts as longer than any
    known one.
input-home-of = { $name } lives there.
