//! The table of rules, from the plan to the reasons and the exported lists.

use serde_json::json;

use crate::support::{folder_with, placed_schools, read, run, run_json};

const TABLES: [(&str, &str); 3] = [
    ("students", "id,subject1,Schulart,schools,pin\na,M,MS,K1|K2,\nb,M,MS,K1|K2,\nc,M,GS,,K3\n"),
    ("schools", "id,Schulart,M\nK1,GS,2\nK2,MS,1\nK3,MS,1\n"),
    ("rules", "who,only,never\n,Schulart:{Schulart},\n"),
];

#[test]
fn a_rule_shortens_lists_but_keeps_their_ranks_and_gives_way_to_a_pin() {
    let home = folder_with(&TABLES);
    let answer = run_json(home.path(), "solve .", 0);
    assert_eq!(placed_schools(&answer), ["K2", "K3"]);
    assert_eq!(answer["goals"]["rank_cost"]["value"], 1);
    assert_eq!(answer["not_used"], json!([]));
    assert!(run(home.path(), "solve .").stderr.contains("against the rule"));
}

#[test]
fn a_reason_names_the_rule_and_a_remedy_proposes_an_exception() {
    let home = folder_with(&TABLES);
    let answer = run_json(home.path(), "explain .", 0);
    let unplaced = &answer["explanations"][0];
    let text = unplaced["text"].as_str().unwrap();
    assert!(
        text.contains("The rule \"only schools where type = the student's Schulart\""),
        "{text}"
    );
    let remedy = unplaced["remedies"].as_array().unwrap().last().unwrap();
    assert_eq!([&remedy["kind"], &remedy["moves"][0]["school"]], ["exception", "K1"]);
    assert_eq!(remedy["rules"][0]["only"], "type:{Schulart}");
}

#[test]
fn exported_lists_keep_the_rules_and_their_exceptions() {
    let rules = "who,only,never,except\n,Schulart:{Schulart},,b\n";
    let home = folder_with(&[TABLES[0], TABLES[1], ("rules", rules)]);
    assert_eq!(run(home.path(), "export . --out out --format csv").status, 0);
    assert!(read(home.path(), "out/cohort/rules.csv").contains(",type:{Schulart},,b"));
    assert_eq!(placed_schools(&run_json(home.path(), "solve out/cohort", 0)), ["K2", "K1", "K3"]);
}
