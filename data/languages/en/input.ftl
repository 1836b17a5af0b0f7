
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
