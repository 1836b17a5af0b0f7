//! Tests compatibility with release 0.1.0: the commands in its manual must keep their flags, exit
//! statuses and JSON fields.

use crate::support::{copy_of, run, run_json};

// Each of these lists the paths that one command's JSON must have, separated by spaces.
const SOLVE: &str = "\
    students placed bound optimal keep unplaced moved placements/0/student placements/0/school \
    placements/0/subjects goals/priority/value goals/moved/value goals/substitutions/value \
    goals/rank_cost/proven";
const GROUPS: &str = "\
    objective optimal bound sets shortfall halving/groups halving/sets groups/0/name \
    groups/0/subject groups/0/period groups/0/students groups/0/visits groups/0/missing_types";
const EXPLAIN: &str = "\
    placements explanations/0/student explanations/0/text explanations/0/reason \
    explanations/0/remedy/extra explanations/0/remedy/moves explanations/0/remedy/optimal \
    explanations/0/remedy/text explanations/0/remedies/0/kind explanations/0/remedies/0/text \
    explanations/0/remedies/0/moves";
const ADVISE: &str = "\
    single_places/0/school single_places/0/subject single_places/0/add single_places_complete \
    place_everyone/extra place_everyone/placements place_everyone/optimal place_everyone/bound \
    place_everyone/unplaceable";
const EXPORT: &str = "files draft conflicts";
const CHECK: &str = "tables faults warnings conflicts";

/// The commands in the order in which they run. Each has its arguments, its expected exit status,
/// and the JSON paths that its output must have.
const MANUAL: [(&str, i32, &str); 17] = [
    ("check spring", 0, CHECK),
    ("export spring --out out", 0, EXPORT),
    ("export spring --out out --force", 0, EXPORT),
    ("export spring --out research --format lp,dimacs", 0, EXPORT),
    ("solve spring", 0, SOLVE),
    ("solve spring --from out/plan.csv --set K01:Geography=0", 0, SOLVE),
    ("solve spring --from out/plan.csv --keep --set K01:total=-", 0, SOLVE),
    ("solve spring --fresh --seed 3 --time-limit 30 --count-only --sat-only", 0, SOLVE),
    // One pinned student of the demo needs a substitution, so this is infeasible.
    (
        "solve spring --no-substitution",
        1,
        "possible reason conflicts/0/text conflicts/0/students conflicts/0/school",
    ),
    ("feasible spring", 1, "possible reason bound"),
    ("feasible spring --at-least 100", 0, "possible placements"),
    ("groups spring --objective sets --size 6-8", 0, GROUPS),
    ("groups spring --objective halving", 0, GROUPS),
    ("explain spring", 0, EXPLAIN),
    ("explain spring S004", 0, "placements explanations"),
    ("advise spring", 0, ADVISE),
    ("check spring --plan out/plan.csv", 0, CHECK),
];

#[test]
fn every_command_of_its_manual_works_on_its_demo() {
    let scratch = tempfile::tempdir().unwrap();
    let demo = copy_of("tests/fixtures/demo-0.1.0");
    let dir = scratch.path();
    std::fs::rename(demo.path(), dir.join("spring")).unwrap();
    for (args, status, paths) in MANUAL {
        assert_eq!(run(dir, args).status, status, "{args}");
        // The JSON run repeats the command, so an export must overwrite its own files.
        let force =
            if args.starts_with("export") && !args.ends_with("--force") { "--force" } else { "" };
        let answer = run_json(dir, &format!("{args} {force}"), status);
        for path in paths.split_whitespace() {
            assert!(answer.pointer(&format!("/{path}")).is_some(), "{args}: {path}");
        }
    }
    for args in [
        "init other",
        "completions bash",
        "completions zsh",
        "completions fish",
        "completions elvish",
    ] {
        assert_eq!(run(dir, args).status, 0, "{args}");
    }
}
