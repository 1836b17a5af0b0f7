//! Tests of the column `with`.

use super::cohort;
use crate::input::FriendFinder;

const SCHOOLS: &str = "id,M\nK1,9\n";

#[test]
fn friends_are_found_by_id_or_name_in_any_usual_list() {
    let students = "id,name,subject1\na,Ada Lipová,M\nb,Boris Dub,M\nc,Eva Malá,M\nd,Eva Malá,M\n";
    let cohort = cohort(students, SCHOOLS);
    let finder = FriendFinder::new(cohort.students.iter().map(|student| &**student));
    for (own, cell, ids, problem) in [
        ("c", "a|B", "a b", ""),
        ("c", "a b", "a b", ""),
        ("c", "Dub, Boris; Bc. ada lipova", "b a", ""),
        ("c", "Ada Lipová a Boris Dub, a", "a b", ""),
        ("c", "Eva Malá", "d", ""),
        ("c", "-", "", ""),
        ("a", "Eva Malá|b", "b", "several students: Eva Malá (c) and Eva Malá (d)"),
        ("a", "Boris Dob", "", "Did you mean \"Boris Dub\"?"),
        ("a", "Ada Lipová", "", "this same student"),
    ] {
        let friends = finder.read(own, cell, true);
        let problems: String = friends.problems.iter().map(ToString::to_string).collect();
        assert_eq!(friends.ids.join(" "), ids, "{cell}");
        assert!(
            problems.contains(problem) && problems.is_empty() == problem.is_empty(),
            "{problems}"
        );
    }
}

#[test]
fn a_pair_counts_once_whoever_names_it_and_not_after_a_withdrawal() {
    let students = "id,subject1,with,withdrawn\n1,M,2|3,\n2,M,1,\n3,M,,yes\n4,M,1,\n";
    let cohort = cohort(students, SCHOOLS);
    assert_eq!(cohort.pairs().iter().map(|pair| pair.0).collect::<Vec<_>>(), [[0, 1], [0, 3]]);
}
