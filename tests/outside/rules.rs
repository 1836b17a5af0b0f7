//! The office's rules from outside: wishes, history, travel, the goals and the draw.

use crate::support::{ask, folder, run, write};
use serde_json::{Value, json};

const SCHOOLS: &str = "id,type,town,M\nK1,basic,Nitra,1\nK2,basic,Levice,1\nK3,grammar,Zvolen,1\n";

/// The schools of the placed, in the order of the students.
fn schools(answer: &Value) -> Vec<&str> {
    answer["placements"].as_array().unwrap().iter().map(|seat| seat["school"].as_str().unwrap()).collect()
}

#[test]
fn any_is_every_other_school_at_its_rank_unless_a_school_is_called_so() {
    let lists = folder("id,subject1,schools,exclude\na,M,any|K1,K2\n", SCHOOLS);
    assert_eq!(schools(&ask(lists.path(), "solve .", 0)), ["K3"]);
    let named = folder("id,subject1,schools\na,M,any\nb,M,any\nc,M,*\n", "id,M\nany,1\nK,2\n");
    assert_eq!(ask(named.path(), "solve .", 0)["placed"], 2);
    ask(named.path(), "export . --out out", 0);
    assert_eq!(ask(named.path(), "solve out/cohort", 0)["placed"], 2);
    assert!(run(folder("id,subject1,exclude\na,M,any\n", SCHOOLS).path(), "solve .").err.contains("every school out"));
}

#[test]
fn a_list_that_is_a_wish_ends_in_any_school() {
    let lists = folder("id,subject1,schools\na,M,K1\nb,M,K1\n", SCHOOLS);
    assert_eq!(ask(lists.path(), "solve .", 0)["placed"], 1);
    let answer = ask(lists.path(), "solve . --setting lists=wishes", 0);
    assert_eq!([&answer["placed"], &answer["goals"]["rank_cost"]["value"]], [&json!(2), &json!(1)]);
    assert!(run(lists.path(), "solve . --setting lists=some").err.contains("neither only nor wishes"));
}

#[test]
fn an_earlier_placement_rules_out_its_school_or_its_type() {
    let lists = folder("id,subject1,schools,previous\na,M,K1|K2|K3,K1|Closed\n", SCHOOLS);
    for (repeat, school) in [("school", "K2"), ("type", "K3"), ("nothing", "K1")] {
        assert_eq!(schools(&ask(lists.path(), &format!("solve . --setting repeat={repeat}"), 0)), [school]);
    }
    write(lists.path(), "plan.csv", "student,school\na,K2\n");
    let checked = run(lists.path(), "check . --plan plan.csv --setting repeat=type");
    assert!(checked.out.contains("a may not go to K2: they have been at such a school"), "{}", checked.out);
    assert!(checked.err.contains("\"Closed\" is not in the school list"), "{}", checked.err);
    let stuck = folder("id,subject1,schools,previous\na,M,K1,K1\n", SCHOOLS);
    assert!(run(stuck.path(), "explain .").out.contains("The rules keep them from K1 (they have been there)."));
}
