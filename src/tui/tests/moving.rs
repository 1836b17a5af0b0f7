//! Tests of adding and moving students by hand, and of the tabs that show the result.

use super::window::Window;
use crate::testing::folder;

#[test]
fn a_new_subject_is_added_from_the_student_form() {
    let lists = folder("id,subject1\na,Physics\n", "id,Physics\nK1,1\n");
    let mut window = Window::open(Some(lists.path()));
    window.press("2a\tBo\tLatin\tphysics\n");
    assert_eq!(window.controller().cohort().subjects, ["Physics", "Latin"]);
    assert_eq!(window.controller().cohort().students.len(), 2);
}

#[test]
fn a_doubtful_subject_is_added_only_if_the_user_insists() {
    for (typed, doubt) in [("Physcs", "Did you mean \"Physics\"?"), ("Art, PE", "several subjects")]
    {
        let lists = folder("id,subject1\na,Physics\n", "id,Physics\nK1,1\n");
        let mut window = Window::open(Some(lists.path()));
        window.press(&format!("2a\tBo\t{typed}\n"));
        assert!(window.screen().contains(doubt), "{}", window.screen());
        assert_eq!(window.controller().cohort().subjects, ["Physics"]);
        window.press("!\n");
        assert_eq!(window.controller().cohort().subjects, ["Physics", typed]);
    }
}
