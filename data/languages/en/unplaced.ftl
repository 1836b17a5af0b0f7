### The Unplaced tab.

## Commands

unplaced-try-remedy = Try the chosen remedy (the left and right arrows choose one)
    .hint = try remedy
    .words = fix solve help apply
